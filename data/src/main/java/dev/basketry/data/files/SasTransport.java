package dev.basketry.data.files;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.table.Row;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Reads a SAS transport file (xpt) of version 5 or 8: records of 80 bytes, with numbers in IBM's floating point. */
public final class SasTransport {
    private static final int RECORD = 80;
    private static final String HEADER = "HEADER RECORD*******";

    private record Variable(String name, boolean numeric, int length, DoubleFunction<String> shown) {}

    /** One data set, from its first record to its end. */
    private record Member(String name, int from, int to) {}

    private final InputFile input;
    private final DataOptions options;
    private final byte[] bytes;

    public SasTransport(InputFile input, DataOptions options) {
        this.input = input;
        this.options = options;
        bytes = input.bytes();
    }

    public static boolean isOne(InputFile input) {
        String start = new String(input.start(RECORD), StandardCharsets.ISO_8859_1);
        if (start.startsWith("**COMPRESSED**")) {
            throw Place.file(input.name())
                    .refusal(
                            "it was written by PROC CPORT, whose format only SAS reads",
                            "Write it with the XPORT engine, or as .sas7bdat or CSV.");
        }
        return start.startsWith(HEADER + "LIB");
    }

    Grid grid() {
        Member member;
        List<Member> members;
        List<Row> rows;
        try {
            members = members();
            if (members.size() > 1 && options.file().sheet().isEmpty()) {
                throw Place.file(input.name())
                        .refusal(
                                "it holds several data sets: "
                                        + CellValues.listed(members.stream()
                                                .map(Member::name)
                                                .toList()),
                                Phrase.of("Choose one with {sheet}."));
            }
            member = options.file().sheet().isEmpty()
                    ? members.get(0)
                    : options.file().sheetAmong(members, Member::name);
            rows = rows(member);
        } catch (IndexOutOfBoundsException | NumberFormatException e) {
            throw damaged();
        }
        return new Grid(members.size() == 1 ? input.name() : input.name() + ", " + member.name(), rows);
    }

    private List<Member> members() {
        if (bytes.length % RECORD != 0) {
            throw damaged();
        }
        List<Member> members = new ArrayList<>();
        for (int from = next("MEMB", 0); from < bytes.length; ) {
            int to = next("MEMB", from + RECORD);
            members.add(new Member(ascii(from + 2 * RECORD + 8, isVersion8(from) ? 32 : 8), from, to));
            from = to;
        }
        return members;
    }

    private boolean isVersion8(int member) {
        return ascii(member + HEADER.length(), 6).equals("MEMBV8");
    }

    /** Where the next header record of a kind begins; the file's end if there is none. */
    private int next(String kind, int from) {
        int at = from;
        while (at < bytes.length && !(bytes[at] == 'H' && ascii(at, RECORD).startsWith(HEADER + kind))) {
            at += RECORD;
        }
        return at;
    }

    private List<Variable> variables(Member member) {
        int size = Integer.parseInt(ascii(member.from() + 74, 4));
        int names = next("NAM", member.from());
        int count = Integer.parseInt(ascii(names + 48, 10));
        if (count > Rows.MAX_COLUMNS) {
            throw Rows.tooLarge(input.name());
        }
        ByteBuffer numbers = ByteBuffer.wrap(bytes);
        List<Variable> variables = new ArrayList<>();
        for (int at = names + RECORD; variables.size() < count; at += size) {
            String longName = isVersion8(member.from()) ? ascii(at + 88, 32) : "";
            variables.add(new Variable(
                    longName.isEmpty() ? ascii(at + 8, 8) : longName,
                    numbers.getShort(at) == 1,
                    Short.toUnsignedInt(numbers.getShort(at + 4)),
                    SasValues.shown(ascii(at + 56, 8))));
        }
        return variables;
    }

    private List<Row> rows(Member member) {
        List<Variable> variables = variables(member);
        int width = variables.stream().mapToInt(Variable::length).sum();
        int at = next("OBS", member.from()) + RECORD;
        if (width == 0 || at > member.to()) {
            throw damaged();
        }
        Rows rows = new Rows(input.name());
        rows.add(0, variables.stream().map(Variable::name).toList());
        // The file does not say how many rows it has. Blanks pad the last record.
        for (int number = 1; member.to() - at >= RECORD || !isBlank(at, member.to()); number++) {
            if (at + width > member.to()) {
                throw damaged();
            }
            List<String> cells = new ArrayList<>();
            for (Variable variable : variables) {
                cells.add(variable.numeric() ? number(at, variable) : text(at, variable.length()));
                at += variable.length();
            }
            rows.add(number, cells);
        }
        return rows.list();
    }

    private boolean isBlank(int from, int to) {
        return IntStream.range(from, to).allMatch(k -> bytes[k] == ' ' || bytes[k] == 0);
    }

    /** A sign, a power of 16 in excess of 64, and a fraction of 56 bits. A missing value has no fraction. */
    private String number(int at, Variable variable) {
        long fraction = 0;
        for (int k = 1; k < Long.BYTES; k++) {
            fraction = fraction << 8 | (k < variable.length() ? bytes[at + k] & 0xFF : 0);
        }
        if (fraction == 0) {
            return (bytes[at] & 0x7F) == 0 ? "0" : "";
        }
        double value = Math.scalb((double) fraction, 4 * ((bytes[at] & 0x7F) - 64) - 56) * (bytes[at] < 0 ? -1 : 1);
        return variable.shown().apply(value);
    }

    private String text(int at, int length) {
        return SasValues.text(
                Arrays.copyOfRange(bytes, at, at + length), options.file().encoding(), input.name());
    }

    private String ascii(int at, int length) {
        return new String(bytes, at, length, StandardCharsets.ISO_8859_1)
                .replace('\0', ' ')
                .strip();
    }

    private InvalidInputException damaged() {
        return Place.file(input.name())
                .refusal("it is a SAS transport file that is damaged or cut short", "Copy it again, as a binary file.");
    }
}
