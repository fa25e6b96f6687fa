package org.epdinspect.rules.profile;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.sampling.Aql;
import org.epdinspect.rules.sampling.InspectionLevel;
import org.epdinspect.rules.text.BadInput;

/** Reads and checks a profile. {@link LimitsReader} reads the parts that decide verdicts. */
final class ProfileReader {
    private static final int FORMAT = 2;

    private ProfileReader() {}

    static Profile.Content read(Node root) {
        root.find("format").ifPresent(ProfileReader::requireKnownFormat);
        root.keys(
                "format",
                "id",
                "revision",
                "built-in-revision",
                "maker",
                "inks",
                "patterns",
                "geometry",
                "chip",
                "settle-time",
                "flaws",
                "tables",
                "display",
                "uniformity-cell-mm",
                "limits",
                "drift",
                "exterior",
                "checklist",
                "room",
                "sampling",
                "carton",
                "reliability");
        requireKnownFormat(root.get("format"));
        ChipSettings chip = chip(root.get("chip"));
        List<Ink> inks = inks(root.get("inks"), chip);
        return new Profile.Content(
                root.get("id").id(),
                root.get("revision").integer(1, 1_000_000),
                root.find("built-in-revision").map(n -> n.integer(1, 1_000_000)).orElse(1),
                root.get("maker").string(100),
                geometry(root.get("geometry"), chip),
                inks,
                patterns(root.get("patterns"), inks),
                chip,
                root.find("settle-time").map(ProfileReader::settleTime).orElse(Duration.ZERO),
                LimitsReader.flaws(root.get("flaws"), root.get("tables")),
                LimitsReader.display(root.get("display")),
                root.get("uniformity-cell-mm").number(0.5, 10),
                LimitsReader.limits(root.get("limits"), inks),
                root.find("drift").map(LimitsReader::drift).orElse(null),
                root.find("exterior").map(ExteriorRules::read).orElse(ExteriorRules.NONE),
                root.get("checklist").distinct(ProfileReader::checklistItem, ChecklistItem::id),
                room(root.get("room")),
                sampling(root.get("sampling")),
                root.find("carton").map(ProfileReader::carton).orElse(null),
                root.find("reliability").map(ProfileReader::reliability).orElse(List.of()));
    }

    private static void requireKnownFormat(Node format) {
        if (format.integer(1, Integer.MAX_VALUE) > FORMAT) {
            throw format.error(
                    "format {0} is from a newer release; this one reads formats up to {1}",
                    "格式 {0} 来自更新的软件版本；本版本最高支持格式 {1}", format.string(), FORMAT);
        }
    }

    private static ChipSettings chip(Node node) {
        node.keys("controller", "source-offset", "refresh-time", "busy-timeout");
        Controller controller = node.get("controller").oneOf(Controller.class);
        Node offset = node.get("source-offset");
        int first = offset.integer(0, controller == Controller.SSD1680 ? 8 : 0);
        if (first % 8 != 0) {
            throw offset.error("0 or 8 is expected", "此处应为 0 或 8");
        }
        Duration refresh = node.get("refresh-time").positiveDuration();
        Node timeoutNode = node.get("busy-timeout");
        Duration timeout = timeoutNode.duration();
        if (timeout.compareTo(refresh) <= 0 || timeout.compareTo(Duration.ofMinutes(5)) > 0) {
            throw timeoutNode.error(
                    "it must be longer than refresh-time, and at most 5 min", "必须大于 refresh-time 且不超过 5 min");
        }
        return new ChipSettings(controller, first, refresh, timeout);
    }

    private static Duration settleTime(Node node) {
        if (node.duration().compareTo(Duration.ofMinutes(1)) > 0) {
            throw node.error("it may be at most 60 s", "最长为 60 s");
        }
        return node.duration();
    }

    private static List<Ink> inks(Node node, ChipSettings chip) {
        List<Ink> inks = node.distinct(item -> item.oneOf(Ink.class), Ink::id).stream()
                .sorted()
                .toList();
        if (!inks.containsAll(List.of(Ink.BLACK, Ink.WHITE))) {
            throw node.error("black and white are required", "必须包含 black 和 white");
        }
        if (inks.contains(Ink.RED) && chip.controller() == Controller.IL3895) {
            throw node.error("the IL3895 cannot show red", "IL3895 不能显示红色");
        }
        return inks;
    }

    private static List<TestPattern> patterns(Node node, List<Ink> inks) {
        List<TestPattern> patterns = node.distinct(item -> item.oneOf(TestPattern.class), TestPattern::id);
        List<TestPattern> expected = new ArrayList<>(List.of(TestPattern.values()));
        if (!inks.contains(Ink.RED)) {
            expected.remove(TestPattern.RED);
        }
        if (!patterns.contains(TestPattern.CHECKER)) {
            expected.remove(TestPattern.CHECKER);
        }
        if (!patterns.equals(expected)) {
            throw node.error(
                    "these inks need {0}, in this order; checker may stand before bars-h",
                    "这些颜色需要按顺序使用 {0}；checker 可放在 bars-h 之前",
                    expected.stream().map(TestPattern::id).toList());
        }
        return patterns;
    }

    private static Geometry geometry(Node node, ChipSettings chip) {
        node.keys("columns", "rows", "pitch-x-mm", "pitch-y-mm", "outline-width-mm", "outline-height-mm", "margin-mm");
        boolean ssd1680 = chip.controller() == Controller.SSD1680;
        Geometry geometry = new Geometry(
                node.get("columns").integer(16, ssd1680 ? 176 - 2 * chip.sourceOffset() : 150),
                node.get("rows").integer(16, ssd1680 ? 296 : 250),
                node.get("pitch-x-mm").number(0.05, 1),
                node.get("pitch-y-mm").number(0.05, 1),
                node.get("outline-width-mm").number(1, 400),
                node.get("outline-height-mm").number(1, 400),
                node.get("margin-mm").number(0.1, 50));
        double spareX = geometry.outlineWidthMm() - geometry.activeArea().widthMm() - 2 * geometry.marginMm();
        double spareY = geometry.outlineHeightMm() - geometry.activeArea().heightMm() - geometry.marginMm();
        if (spareX < -0.05 || spareY < 0) {
            throw node.error("the pixels and margins do not fit in the outline", "像素区加边距超出了外形尺寸");
        }
        return geometry;
    }

    private static ChecklistItem checklistItem(Node node) {
        node.keys("id", "clause", "class", "topic", "wording");
        return new ChecklistItem(
                node.get("id").id(),
                node.clause(),
                node.get("topic").text(),
                node.get("wording").text());
    }

    private static Room room(Node node) {
        node.keys("clause", "temperature-c", "humidity-percent", "illuminance-lux");
        return new Room(
                node.clauseId(),
                range(node.get("temperature-c"), -40, 85),
                range(node.get("humidity-percent"), 0, 100),
                range(node.get("illuminance-lux"), 0, 100_000));
    }

    private static Room.Range range(Node node, double lowest, double highest) {
        node.keys("min", "max");
        double min = node.get("min").number(lowest, highest);
        return new Room.Range(min, node.get("max").number(min, highest));
    }

    private static SamplingDefaults sampling(Node node) {
        node.keys("level", "major-aql", "minor-aql");
        return new SamplingDefaults(
                node.get("level").oneOf(InspectionLevel.class), aql(node.get("major-aql")), aql(node.get("minor-aql")));
    }

    private static Aql aql(Node node) {
        double percent = node.number(0, 100);
        try {
            return Aql.of(percent);
        } catch (BadInput e) {
            throw node.error("the standard's values are {0}", "标准中的取值为 {0}", Aql.listed());
        }
    }

    private static Carton carton(Node node) {
        node.keys("per-layer", "layers");
        return new Carton(
                node.get("per-layer").integer(1, 1000), node.get("layers").integer(1, 1000));
    }

    private static List<ReliabilityTest> reliability(Node node) {
        node.keys("pattern-interval", "recovery", "tests");
        Duration interval = node.get("pattern-interval").positiveDuration();
        Duration recovery = node.get("recovery").duration();
        return node.get("tests").distinct(test -> reliabilityTest(test, interval, recovery), ReliabilityTest::id);
    }

    private static ReliabilityTest reliabilityTest(Node node, Duration interval, Duration recovery) {
        node.keys("id", "clause", "kind", "duration", "name", "conditions");
        ReliabilityTest.Kind kind = node.get("kind").oneOf(ReliabilityTest.Kind.class);
        boolean untimed =
                kind == ReliabilityTest.Kind.OTHER && node.find("duration").isEmpty();
        return new ReliabilityTest(
                node.get("id").id(),
                node.clauseId(),
                kind,
                node.get("name").text(),
                node.get("conditions").text(),
                untimed ? Duration.ZERO : node.get("duration").positiveDuration(),
                kind == ReliabilityTest.Kind.OPERATION ? interval : null,
                recovery);
    }
}
