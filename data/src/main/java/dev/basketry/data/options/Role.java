package dev.basketry.data.options;

import dev.basketry.core.Phrase;
import dev.basketry.data.cells.CellValues;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a column is for, with the option that names it and the headers that it usually has, the likeliest first. */
public enum Role {
    BASKET(
            "basket",
            "basket-column",
            "(basket|cohort|indication|histology|stratum|subgroup|subtype|disease|diagnosis"
                    + "|tumou?r|cancer)s?(type)?(name|label)?",
            "name|label|group|arm|type|(basket|cohort)(id|no|number)",
            "(prim(ary)?)?(tum|tumou?r|canc|cancer|dis|disease|hist|histo|histol|histologic(al)?|diag|dx|indic|cohort|basket)"
                    + "(ty|typ|type|subtype|site|loc|location|origin|cat|category|gr|grp|group|gr1|entity|histology|diagnosis|n|cd)?"
                    + "(detailed)?|prim(ary)?site|organ|entity|oncotreecode|malignancy|typeof(cancer|tumou?r)"),
    PATIENTS(
            "n",
            "n-column",
            "n|ntotal|totaln|total|size|samplesize|denominator|(response|efficacy)evaluable(patients|n)?|(overall|total)?(n|no|num|number)?(of)?"
                    + "(patients|pts|subjects|participants|(enrolled|evaluable|treated|analy[sz]ed)(patients|subjects|participants)?"
                    + "|(patients|subjects|participants)(enrolled|evaluable|treated|analy[sz]ed))(for(response|efficacy))?(n|no|number|count)?",
            "(patients|subjects|participants|enrolled|evaluable|treated|total)(n|no|number)percent"),
    RESPONSES(
            "responses",
            "responses-column",
            // A bare "no" is left out: "No response" counts the other patients.
            "(n|noof|num|number|total)?(of)?(objective|confirmed)?(responses?|responders?|resp|responded|successes)"
                    + "(n|number|count)?",
            "y|r|x|crpr",
            "(orr?|crpr|overallresponses?)(n|number)|n(orr?|crpr)"),
    NULL_RATE("null_rate", "null-rate-column", "((null|historical)(response)?(rate|orr)|p0)(percent)?"),
    STATUS("status", "status-column", "(basket|cohort|enroll?ment)?status"),
    PENDING(
            "pending",
            "pending-column",
            "(n|number)?(responses?)?(pending|tooearly|notyet(assessed|evaluable))(n)?",
            "(n|number)?((pending|awaiting)(first)?(assessment|evaluation|scan|response)|(assessment|evaluation|scan)s?pending)(n)?"),
    SUBJECT(
            "subject",
            "subject-column",
            "usubjid",
            "subjid|(subject|patient|participant|pt)(id|no|number)?|id",
            "(record|case|pat|subj|studysubject)(id|no|number)?|(uniquesubject|patient|subject)identifier"),
    RESPONSE(
            "response",
            "response-column",
            "avalc|(confirmed)?((best)?(overall)?response|bor)|cbor|responder|responded",
            "outcome|rsstresc",
            "(best|objective|overall|recist|tumou?r)(resp|rsp|response)(recist(v?11)?)?|resp|i?recist|ibor|orr"
                    + "|bestoverallresponse(bor|recist(v?11)?)"),
    CONFIRMED("confirmation", "confirmed-column"),
    ORDER(
            // A bare "order" may be that of a waterfall plot.
            "enrolment order",
            "order-column",
            "(enroll?(ment|ed)?|accrual|registration|entry)(order|number|no|seq(uence)?)|order(of)?(enroll?(ment|ed)|accrual|entry)"),
    ENROLLED(
            "enrolment date",
            "enrolled-column",
            "(enroll?(ment|ed)?|accrual)(date|dt|on)?|date(of)?(enroll?(ment|ed)|accrual)|enro?ldtc?",
            "randdt|(randomi[sz]ation|registration|(study)?entry|inclusion|onstudy)date"
                    + "|date(of)?(randomi[sz](ation|ed)|registration|registered|entry|inclusion|onstudy)",
            "trtsdtm?|rfx?stdtc|c1d1(date)?|(firstdose|(treatment)?start)date|date(of)?firstdose|firstdose|treatmentstart"),
    ASSESSED(
            "assessment date",
            "assessed-column",
            // ADaM's dates are SDTM's, made whole.
            "adt",
            "adtm",
            "((confirmed)?(best)?(overall)?response|c?bor|(tumou?r)?assessment|evaluation|scan)(date|dt|dtm|dtc|datetime)|assessed(on)?"
                    + "|date(of)?((confirmed)?(best)?(overall)?response|c?bor|(tumou?r)?assessment|assessed|evaluation|scan)",
            "rsdtc"),
    TOXICITY(
            "toxicities",
            "toxicity-column",
            "(n|no|num|number)?(of)?(patientswith)?(a|any)?(tox|toxicit(y|ies)|dlts?|doselimitingtoxicit(y|ies))(n|no|number|count|fl|flag|yn)?(percent)?"),
    TOXICITY_DATE(
            "toxicity date", "toxicity-date-column", "(tox|toxicity|dlt)(onset)?(date|dt|dtc)|date(of)?(toxicity|dlt)");

    private final String word;
    private final String optionName;

    @SuppressWarnings("ImmutableEnumChecker") // the list cannot be changed
    private final List<Pattern> tiers;

    Role(String word, String optionName, String... tiers) {
        this.word = word;
        this.optionName = optionName;
        this.tiers = Stream.of(tiers).map(Pattern::compile).toList();
    }

    public String word() {
        return word;
    }

    public String optionName() {
        return optionName;
    }

    public Phrase option() {
        return Phrase.of(new Phrase.Option(optionName, Optional.empty()));
    }

    /** The columns that could be this one: by its own name, or else by the usual names. */
    public List<Integer> candidates(List<String> headerKeys) {
        // A file of patients has no fixed names, so a column "response" has no claim over AVALC.
        List<Integer> own =
                this == SUBJECT || this == RESPONSE ? List.of() : matching(headerKeys, CellValues.key(word)::equals);
        return own.isEmpty() ? byUsualNames(headerKeys) : own;
    }

    public List<Integer> byUsualNames(List<String> headerKeys) {
        return likeliest(headerKeys, any -> true);
    }

    /** The columns that fit, under the likeliest names that any has. A header may add how its dates are spelt. */
    public List<Integer> likeliest(List<String> headerKeys, Predicate<Integer> fits) {
        List<String> bare = headerKeys.stream()
                .map(key -> key.replaceFirst("(dd|mmm?|yy){3,4}$", ""))
                .toList();
        return IntStream.range(0, tiers.size())
                .mapToObj(tier -> inTier(tier, bare).stream().filter(fits).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public List<Integer> inTier(int tier, List<String> headerKeys) {
        return matching(headerKeys, tiers.get(tier).asMatchPredicate());
    }

    public static List<Integer> matching(List<String> headerKeys, Predicate<String> test) {
        return IntStream.range(0, headerKeys.size())
                .filter(k -> !headerKeys.get(k).isEmpty() && test.test(headerKeys.get(k)))
                .boxed()
                .toList();
    }
}
