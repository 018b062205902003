package org.ncideal.engine.scalars;

/** The notation of worksheets. */
record TextNotation(boolean factors) implements Notation {
    @Override
    public boolean isTex() {
        return false;
    }

    @Override
    public String label(String name) {
        return name;
    }

    @Override
    public String unbroken(Formula factor) {
        return factor.asFactor();
    }

    @Override
    public void appendPower(StringBuilder out, String name, int exponent) {
        out.append(name);
        if (exponent > 1) {
            out.append('^').append(exponent);
        }
    }

    @Override
    public char times() {
        return '*';
    }

    @Override
    public Formula fraction(Formula above, Formula below) {
        String divisor = below.shape() == Formula.Shape.ATOM ? below.text() : below.bracketed();
        return new Formula(above.asFactor() + "/" + divisor, Formula.Shape.PRODUCT);
    }

    @Override
    public String primeField(int characteristic) {
        return characteristic == 0 ? "QQ" : "GF(" + characteristic + ")";
    }
}
