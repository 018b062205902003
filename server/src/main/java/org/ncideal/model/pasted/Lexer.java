package org.ncideal.model.pasted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Span;

/** Cuts LaTeX, or LaTeX mixed with a worksheet's own notation, into tokens. Synonyms become one token. */
final class Lexer {
    /** What only changes the look, and a comment. */
    static final String NOTHING = "";

    /** Wide space, which may stand between two formulas. */
    static final String GAP = "\\quad";

    /** Unlike a star, it is no adjoint in an exponent. */
    static final String TIMES = "\\cdot";

    static final String LINE_END = "\n";
    static final String ROW_END = "\\\\";

    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "(?:#|//)[^\\r\\n]*+",
            "\\r\\n",
            "\\\\(?:begin|end|label|tag\\*?|hspace)\\{[^{}\\r\\n]{0,80}}",
            "\\\\(?:text|mbox)\\{ ?and ?}",
            "\\\\(?:left|right)\\.",
            "\\\\\\\\\\[[0-9.]{1,8}[a-z]{2}]",
            "\\\\not ?=",
            "\\\\[a-zA-Z]++",
            "\\\\[^\\r\\n]",
            "\\p{L}[\\p{L}\\p{M}0-9]*+",
            "@?[0-9]++(?:\\.[0-9]++)?",
            "⁻?[⁰¹²³⁴-⁹]++",
            "<=>|=>|<=|>=|!=|->|:=|==|\\$\\$|\\.\\.\\.?",
            "(?s:.)"));
    private static final Pattern INVISIBLE =
            Pattern.compile("(?s)(?:#|//|\\\\(?:label|tag\\*?|hspace)\\{).*|\\\\(?:[bB]igg?[lrm]?|(?:left|right)\\.?)");
    private static final Pattern DISPLAY = Pattern.compile(
            "\\\\(?:begin|end)\\{(?:align|aligned|equation|gather|gathered|split|eqnarray|displaymath)\\*?}");
    private static final Map<String, String> SYNONYMS = new HashMap<>();

    static {
        synonyms(NOTHING, "\\, \\; \\: \\! \\> ~ \\thinspace \\enspace \\middle \\limits \\nolimits");
        synonyms(NOTHING, "\\displaystyle \\textstyle \\nonumber \\notag");
        SYNONYMS.put("\\ ", NOTHING);
        synonyms(GAP, "\\qquad");
        synonyms(LINE_END, "\r \r\n");
        synonyms(TIMES, "\\times \\circ · ⋅ × ∘");
        synonyms("*", "\\ast ∗");
        synonyms("-", "‐ ‑ ‒ – — −");
        synonyms("=", "== := \\coloneqq");
        synonyms("!=", "\\neq \\ne \\not= ≠");
        SYNONYMS.put("\\not =", "!=");
        synonyms("=>", "\\Rightarrow \\Longrightarrow \\implies ⇒ ⟹");
        synonyms("<=>", "\\Leftrightarrow \\Longleftrightarrow \\iff ⇔ ⟺");
        synonyms("<=", "\\subseteq \\le \\leq ⊆ ≤");
        synonyms(">=", "\\supseteq \\ge \\geq ⊇ ≥");
        synonyms("->", "→");
        synonyms("<", "\\langle ⟨ \u2329 \u3008");
        synonyms(">", "\\rangle ⟩ \u232A \u3009");
        synonyms("|", "\\mid \\vert ∣");
        synonyms(":", "\\colon");
        synonyms(",", "\\land");
        synonyms("'", "′ ’");
        synonyms("\\dagger", "\\dag †");
        synonyms("\\frac", "\\tfrac \\dfrac");
        synonyms("\\{", "\\lbrace");
        synonyms("\\}", "\\rbrace");
        synonyms("[", "\\lbrack");
        synonyms("]", "\\rbrack");
        synonyms("$", "$$");
    }

    private static void synonyms(String token, String others) {
        Pattern.compile(" ").splitAsStream(others).forEach(other -> SYNONYMS.put(other, token));
    }

    private final String text;
    private final Matcher matcher;
    private final int limit;
    private int start;
    private int end;
    private String token = NOTHING;

    Lexer(String text, int from, int limit) {
        this.text = text;
        this.matcher = TOKEN.matcher(text);
        this.limit = limit;
        this.end = from;
    }

    /** Those that say something. */
    static List<String> tokens(String text, Span span) {
        List<String> tokens = new ArrayList<>();
        for (Lexer lexer = new Lexer(text, span.start(), span.end()); lexer.advance(); ) {
            if (!lexer.token.equals(NOTHING)) {
                tokens.add(lexer.token);
            }
        }
        return tokens;
    }

    /** False at the limit. */
    boolean advance() {
        start = Characters.skipBlanks(text, end);
        if (start >= limit || !matcher.region(start, limit).lookingAt()) {
            return false;
        }
        end = matcher.end();
        String written = Characters.normalise(matcher.group());
        token = SYNONYMS.getOrDefault(written, written);
        if (token.length() > 1 || isComment()) {
            if (INVISIBLE.matcher(token).matches()) {
                token = NOTHING;
            } else if (token.startsWith(ROW_END)) {
                token = ROW_END;
            } else if (token.startsWith("\\text{") || token.startsWith("\\mbox{")) {
                token = ",";
            }
        }
        return true;
    }

    String token() {
        return token;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    boolean isComment() {
        return Characters.startsComment(text, start);
    }

    /** Whether the token ends a line, and the next is empty. No formula goes on past that. */
    boolean endsParagraph() {
        int next = Characters.skipBlanks(text, end);
        return token.equals(LINE_END) && (next >= limit || Characters.isLineEnd(text.charAt(next)));
    }

    static boolean isWord(String token) {
        return !token.isEmpty() && Character.isLetter(token.codePointAt(0));
    }

    static boolean isNumber(String token) {
        return !token.isEmpty() && Characters.isDigit(token.charAt(0));
    }

    static boolean opensFormula(String token) {
        return token.equals("\\[") || token.equals("\\(") || token.startsWith("\\begin{");
    }

    static boolean closesFormula(String token) {
        return token.equals("\\]") || token.equals("\\)") || token.startsWith("\\end{");
    }

    /** Whether it only lays formulas out. */
    static boolean isLayout(String token) {
        return switch (token) {
            case GAP, LINE_END, "$", "&", "\\[", "\\]", "\\(", "\\)" -> true;
            default -> token.startsWith("\\") && DISPLAY.matcher(token).matches();
        };
    }
}
