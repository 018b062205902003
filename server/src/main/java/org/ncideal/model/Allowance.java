package org.ncideal.model;

/** What is left of the {@link Limits} that all the lines of a file share. */
final class Allowance {
    long cost = Limits.FILE_COST;
    long steps = Limits.INDEX_STEPS;
    long members = Limits.MEMBERS;
    long parts = Limits.PARTS;
    long localIdeals = Limits.LOCAL_IDEALS;
    long localTerms = Limits.LOCAL_TERMS;
}
