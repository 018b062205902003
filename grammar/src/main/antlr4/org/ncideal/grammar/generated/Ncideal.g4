// One statement or entry of an .ncideal file. `Layout` cuts the file into those and picks the rule by
// the first word, so that a half-typed line spoils only itself and keywords are free to be names elsewhere.
grammar Ncideal;

// `Tokens` gives these types to tokens that are special only in one place.
tokens { USING, LABEL, EXISTS, WHERE, FOR, INDEX, IN, IF, AND, SUBSCRIPT, ENTRY, MATRIX }

field      : NAME NAME arguments* (WHERE relation (COMMA relation)*)? EOF;
variables  : NAME listed (separators+=(COMMA | LESS | GREATER | MUCH_LESS | MUCH_GREATER) listed)* EOF;
quiver     : NAME arrows (COMMA arrows)* family? EOF;
constant   : NAME assignment (COMMA assignment)* EOF;
named      : NAME assignment (COMMA assignment)* family? EOF;
degree     : NAME sum EOF;
choice     : NAME NAME EOF;
keyword    : NAME EOF;
maps       : NAME range (COMMA range)* COLON name ARROW name family? EOF;
ideal      : NAME NAME* EOF;
let        : NAME assignment family? EOF;
reduce     : NAME sum family? EOF;
claim      : NAME label? side ((IMPLIES | IFF) side)? (inner=using family? | family outer=using?)? EOF;
express    : NAME sum (USING letters (COMMA letters)* | IN sum (COMMA sum)*) family? EOF;
basis      : NAME (NAME NUMBER)? EOF;
entry      : label? relation family? EOF;

label      : LABEL COLON;
name       : NAME subscript?;
subscript  : SUBSCRIPT sum (COMMA sum)* RBRACE;
range      : name PRIME? (DOTS name PRIME?)?;
listed     : range family?;
arrows     : range (COMMA range)* COLON sum ARROW sum;
letters    : range | sum;
assignment : name EQUALS sum;
arguments  : LPAREN sum (COMMA sum)* RPAREN;

side       : (EXISTS NAME (COMMA NAME)* COLON)? relation (COMMA relation)*;
relation   : sum (signs+=(EQUALS | ARROW | DIFFERS | AT_MOST | AT_LEAST) sum)*;
using      : USING sum (COMMA sum)*;

family     : FOR indices ((AND | FOR) indices | (IF | AND) comparison)*;
indices    : INDEX (AND INDEX)* IN sum DOTS sum;
comparison : sum (signs+=(EQUALS | DIFFERS | LESS | GREATER | AT_MOST | AT_LEAST) sum)+;

sum        : (PLUS | MINUS)* product ((PLUS | MINUS)+ product)*;
product    : power (((TIMES | SLASH) MINUS?)? power)*;
power      : atom (PRIME | PSEUDO | SUPERSCRIPT | CARET exponent | ENTRY subscript)*;
exponent   : MINUS? (NUMBER | name) | LBRACE sum RBRACE | LPAREN sum RPAREN;
atom       : NAME subscript? | NUMBER | REFERENCE
           | LPAREN sum (family | (COMMA sum)*) RPAREN
           | LBRACKET sum COMMA sum RBRACKET
           | LBRACE sum COMMA sum RBRACE
           | MATRIX row (SEMICOLON row)+ RBRACKET;
row        : sum (COMMA sum)*;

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
PRIME        : ['\u2032\u2018\u2019\u00B4\u2020] | '^' ADJOINT | '^{' ADJOINT '}';
PSEUDO       : '^+' | '^{+}' | '\u207A';
EQUALS       : '=' | '==';
DIFFERS      : '!=' | '\u2260' | '=\u0338';
ARROW        : DASH '>' | '\u2192';
IMPLIES      : '=>' | '==>' | [\u21D2\u27F9];
IFF          : '<=>' | '<==>' | [\u21D4\u27FA];
AT_MOST      : '<=' | [\u2264\u2286];
AT_LEAST     : '>=' | [\u2265\u2287];
LESS         : [<\u227A];
GREATER      : [>\u227B];
MUCH_LESS    : '<<' | '\u226A' | '\u227A\u227A';
MUCH_GREATER : '>>' | '\u226B' | '\u227B\u227B';
DOTS         : '..';
COMMA        : ',';
COLON        : ':';
SEMICOLON    : ';';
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
fragment ADJOINT   : [*\u2217\u2020];
fragment DIGIT     : [0-9];
fragment DIGITS    : DIGIT (DIGIT | INVISIBLE)*;
fragment DASH      : [\-\u2010-\u2014\u2212];
fragment INVISIBLE : [\u00AD\u200B-\u200F\u2060\uFEFF];
