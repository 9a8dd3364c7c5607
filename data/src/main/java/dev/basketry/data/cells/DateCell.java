package dev.basketry.data.cells;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The day that a cell may mean, under each order that gives one. A date whose spelling shows its order, as 2025-03-31 and
 * 31MAR2025 do, has the same day under all. A time of day is passed over.
 *
 * @param inFigures whether its spelling leaves the order open
 * @param shortYear whether its year has two digits, and so might stand first
 */
public record DateCell(Map<DateOrder, LocalDate> days, boolean inFigures, boolean shortYear) {
    private static final DateCell NONE = new DateCell(Map.of(), false, false);
    private static final int LONGEST = 60;
    private static final int FIRST_SHORT_YEAR = 1970;
    private static final Pattern TIME = Pattern.compile("(?<=[\\d\\u65E5\\uC77C])(t|:|\\.?,? (at )?)\\d\\d?:\\d\\d.*");
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern FILLER = Pattern.compile("(?<=\\d)(st|nd|rd|th|er)\\b|\\b(of|de)\\b");
    private static final Pattern PART = Pattern.compile("\\d+|[a-z]+");
    private static final Pattern SEPARATORS =
            Pattern.compile("[-/.,' \\u2010-\\u2014\\u5E74\\u6708\\u65E5\\uB144\\uC6D4\\uC77C]*");
    private static final Pattern UNKNOWN_PART =
            Pattern.compile("^(unk?|uk|uu|nk|xx)(?=[a-z]{3})|\\b(unk?|uk|uu|nk|xx|na|00)\\b|\\?\\?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");

    // In English, German, French, Spanish, Italian, Portuguese and Dutch, without accents.
    private static final List<String> MONTHS = List.of(
            "january januar janner janvier enero gennaio janeiro januari",
            "february februar fevrier febrero febbraio fevereiro februari",
            "march marz maerz mrz mars marzo marco maart mrt",
            "april avril abril aprile",
            "may mai mayo maggio maio mei",
            "june juni juin junio giugno junho",
            "july juli juillet julio luglio julho",
            "august aout agosto augustus",
            "september septembre septiembre settembre setembro",
            "october oktober octobre octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december dezember decembre diciembre dicembre dezembro");

    public static DateCell of(String cell) {
        return of(cell, Optional.empty());
    }

    public static DateCell of(String cell, Optional<DayNumbers> numbers) {
        if (cell.length() > LONGEST) {
            return NONE;
        }
        if (DayNumbers.isOne(cell)) {
            return DayNumbers.read(cell, numbers).map(DateCell::certainly).orElse(NONE);
        }
        String text = plain(cell);
        for (Pattern noise : List.of(TIME, WEEKDAY, FILLER)) {
            text = noise.matcher(text).replaceAll("");
        }
        Matcher compact = COMPACT.matcher(text);
        text = compact.matches() ? compact.replaceFirst("$1-$2-$3") : text;
        List<String> parts = new ArrayList<>(
                PART.matcher(text).results().map(MatchResult::group).toList());
        if (parts.size() != 3
                || !SEPARATORS.matcher(PART.matcher(text).replaceAll("")).matches()) {
            return NONE;
        }
        boolean yearFirst = parts.get(0).matches("\\d{4}");
        for (int k = 0; k < 2; k++) {
            if (Character.isLetter(parts.get(k).charAt(0))) {
                parts.set(k, month(parts.get(k)));
                return whateverTheOrder(parts, k == 0 ? DateOrder.MDY : yearFirst ? DateOrder.YMD : DateOrder.DMY);
            }
        }
        if (yearFirst) {
            return whateverTheOrder(parts, DateOrder.YMD);
        }
        Map<DateOrder, LocalDate> days = new EnumMap<>(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            day(parts, order).ifPresent(day -> days.put(order, day));
        }
        return new DateCell(days, true, parts.get(2).length() <= 2);
    }

    private static String plain(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .strip();
    }

    /** A month or a year, as in 2025-03, UN-MAR-2025 or 2025. SDTM's 2025---05 has a day and no month. */
    public static Optional<Days> partial(String cell) {
        String text =
                cell.length() > LONGEST ? "" : UNKNOWN_PART.matcher(plain(cell)).replaceAll("");
        List<String> parts = new ArrayList<>(
                PART.matcher(text).results().map(MatchResult::group).toList());
        Optional<String> year =
                parts.stream().filter(part -> part.matches("(19|20)\\d\\d")).findFirst();
        if (year.isEmpty()
                || parts.size() > 2
                || !SEPARATORS.matcher(PART.matcher(text).replaceAll("")).matches()) {
            return Optional.empty();
        }
        parts.remove(year.get());
        if (parts.isEmpty() || text.matches("\\d{4}--+\\d+")) {
            LocalDate first = LocalDate.of(Integer.parseInt(year.get()), 1, 1);
            return Optional.of(new Days(first, first.plusYears(1).minusDays(1)));
        }
        return day(List.of(year.get(), month(parts.get(0)), "1"), DateOrder.YMD)
                .map(first -> new Days(first, first.plusMonths(1).minusDays(1)));
    }

    private static DateCell whateverTheOrder(List<String> parts, DateOrder own) {
        return day(parts, own).map(DateCell::certainly).orElse(NONE);
    }

    private static DateCell certainly(LocalDate day) {
        return new DateCell(
                Stream.of(DateOrder.values()).collect(Collectors.toMap(order -> order, order -> day)), false, false);
    }

    /** The number of the one month that a name, or its first three letters or more, can mean; else the name. */
    private static String month(String name) {
        int[] found = IntStream.range(0, MONTHS.size())
                .filter(k -> name.length() >= 3 && (" " + MONTHS.get(k)).contains(" " + name))
                .toArray();
        return found.length == 1 ? String.valueOf(found[0] + 1) : name;
    }

    private static Optional<LocalDate> day(List<String> parts, DateOrder order) {
        String year = parts.get(order.year);
        if (!year.matches("(19|20)?\\d\\d")
                || !parts.get(order.month).matches("\\d\\d?")
                || !parts.get(order.day).matches("\\d\\d?")) {
            return Optional.empty();
        }
        int number = Integer.parseInt(year);
        try {
            return Optional.of(LocalDate.of(
                    year.length() > 2 ? number : FIRST_SHORT_YEAR + Math.floorMod(number - FIRST_SHORT_YEAR, 100),
                    Integer.parseInt(parts.get(order.month)),
                    Integer.parseInt(parts.get(order.day))));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    public boolean isDate() {
        return !days.isEmpty();
    }

    public Optional<LocalDate> under(DateOrder order) {
        return Optional.ofNullable(days.get(order));
    }

    /** The day, if it can be only one. */
    public Optional<LocalDate> certain() {
        return days.values().stream()
                .findFirst()
                .filter(any -> Set.copyOf(days.values()).size() == 1);
    }

    /** As in "1 February 2025", which nobody can misread. */
    public static String inWords(LocalDate day) {
        return DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH).format(day);
    }
}
