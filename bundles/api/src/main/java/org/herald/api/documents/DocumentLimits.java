package org.herald.api.documents;

import org.herald.api.InvalidInputException;

/** The largest documents that Herald reads. Past one of them a reader throws {@link InvalidInputException} at once. */
public final class DocumentLimits {
    /** Bytes in a file. */
    public static final int FILE_BYTES = 32 << 20;
    /** Characters in a YAML file or a table of numbers. JSON, which reads faster, may fill {@link #FILE_BYTES}. */
    public static final int YAML_CHARACTERS = 2 << 20;
    /** Keys, numbers, texts, lists and mappings in a document, with every YAML alias counted as a copy. */
    public static final int VALUES = 2_000_000;
    /** The same in a YAML file, with every alias counted once. */
    public static final int YAML_VALUES = 200_000;
    /** Lists and mappings inside each other, and brackets in a number. */
    public static final int NESTING = 32;
    /** Uses of YAML aliases. */
    public static final int ALIASES = 2_000;
    /** Characters in one number, name or note. */
    public static final int VALUE_CHARACTERS = 4_000;

    private DocumentLimits() {}
}
