package org.ncideal.formats;

import java.util.List;

/** A file for another system, with what the user should know about the translation. */
public record Exported(String text, List<String> notes) {}
