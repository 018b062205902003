// One statement or entry of an .ncideal file. `Layout` cuts the file into those and picks the rule by
// the first word, so that a half-typed line spoils only itself and keywords are free to be names elsewhere.
grammar Ncideal;

// `PieceParser` gives these types to tokens that are special only in one place.
tokens { USING, LABEL }

field      : NAME NAME (LPAREN NUMBER RPAREN)? (LPAREN NAME (COMMA NAME)* RPAREN)? EOF;
variables  : NAME range (separators+=(COMMA | LESS | GREATER | MUCH_LESS | MUCH_GREATER) range)* EOF;
weights    : NAME NAME EQUALS NUMBER (COMMA NAME EQUALS NUMBER)* EOF;
degree     : NAME NUMBER EOF;
signatures : NAME NAME EOF;
keyword    : NAME EOF;
maps       : NAME range (COMMA range)* COLON NAME ARROW NAME EOF;
ideal      : NAME NAME* EOF;
let        : NAME NAME EQUALS sum EOF;
reduce     : NAME sum EOF;
claim      : NAME label? left=sum ((EQUALS | ARROW | DIFFERS) right=sum)? (USING certificate=sum)? EOF;
express    : NAME sum USING letters (COMMA letters)* EOF;
basis      : NAME (NAME NUMBER)? EOF;
entry      : label? left=sum ((EQUALS | ARROW) right=sum)? EOF;

label      : LABEL COLON;
range      : NAME (DOTS NAME)?;
letters    : range PRIME?;

sum        : (PLUS | MINUS)* product ((PLUS | MINUS)+ product)*;
product    : power (((TIMES | SLASH) MINUS?)? power)*;
power      : atom (PRIME | SUPERSCRIPT | CARET exponent)*;
exponent   : MINUS? NUMBER | LBRACE MINUS? NUMBER RBRACE | LPAREN MINUS? NUMBER RPAREN;
atom       : NAME | NUMBER | REFERENCE
           | LPAREN sum (COMMA sum)* RPAREN
           | LBRACKET sum COMMA sum RBRACKET;

// `mp.1` names a generator of a labelled shorthand.
NAME         : LETTER (LETTER | DIGIT | [\p{M}] | INVISIBLE)* ('.' DIGIT+)?;
NUMBER       : DIGITS ('.' DIGITS)? | '.' DIGITS;
REFERENCE    : '@' DIGITS;
SUPERSCRIPT  : '\u207B'? [\u2070\u00B9\u00B2\u00B3\u2074-\u2079]+;
PLUS         : '+';
MINUS        : DASH;
DOUBLE_STAR  : '**';
TIMES        : [*\u00B7\u22C5\u00D7\u2217];
SLASH        : '/';
CARET        : '^';
PRIME        : ['\u2032\u2018\u2019\u00B4\u2020];
EQUALS       : '=' | '==';
DIFFERS      : '!=' | '\u2260' | '=\u0338';
ARROW        : DASH '>' | '\u2192';
LESS         : [<\u227A];
GREATER      : [>\u227B];
MUCH_LESS    : '<<' | '\u226A' | '\u227A\u227A';
MUCH_GREATER : '>>' | '\u226B' | '\u227B\u227B';
DOTS         : '..';
COMMA        : ',';
COLON        : ':';
LPAREN       : '(';
RPAREN       : ')';
LBRACKET     : '[';
RBRACKET     : ']';
LBRACE       : '{';
RBRACE       : '}';
COMMENT      : ('#' | '//') ~[\r\n]* -> skip;
SPACE        : ([\t\r\n\u000B\f\p{Z}] | INVISIBLE)+ -> skip;
UNKNOWN      : .;

fragment LETTER    : [\p{L}_];
fragment DIGIT     : [0-9];
fragment DIGITS    : DIGIT (DIGIT | INVISIBLE)*;
fragment DASH      : [\-\u2010-\u2014\u2212];
fragment INVISIBLE : [\u00AD\u200B-\u200F\u2060\uFEFF];
