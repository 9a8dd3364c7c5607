package dev.basketry.report.document;

/**
 * A file that a run read.
 *
 * @param role what the file is, as in "Study file"
 * @param name as the user gave it
 * @param sha256 the hash of its bytes
 * @param copy what a report holds of it
 */
public record Input(String role, String name, String sha256, Copy copy) {
    /** The file itself or what can stand in for it, to read and to save. */
    public record Copy(String name, String text, String base64) {}
}
