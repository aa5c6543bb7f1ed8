package org.outlast.app;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** A page of the docs, for its blocks of code. */
record Markdown(String text) {
    /** A fenced block, with the file that the line before it names and the text block after it, where there are such. */
    record Block(String file, String code, String output) {}

    static Markdown of(String page) throws IOException {
        return new Markdown(Files.readString(Run.ROOT.resolve(page)));
    }

    List<Block> blocks(String language) {
        return Pattern.compile(
                        "(?:`([^`\n]+)`:\n\n)?```(?:" + language + ")\n(.*?)```\n(?:\n```text\n(.*?)```)?",
                        Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(match -> new Block(
                        Objects.toString(match.group(1), ""), match.group(2), Objects.toString(match.group(3), "")))
                .toList();
    }
}
