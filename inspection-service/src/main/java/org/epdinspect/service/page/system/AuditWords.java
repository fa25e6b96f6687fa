package org.epdinspect.service.page.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epdinspect.reports.gauge.Grade;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ProfileChange;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.profile.Quantity;
import org.epdinspect.rules.sampling.Strictness;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.AuditTrail.AuditEntry;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.Counts;
import org.epdinspect.service.lot.Standing;
import org.epdinspect.service.reliability.ReliabilityRun;
import org.jspecify.annotations.Nullable;

/**
 * Puts an audit entry into both languages. The trail is append-only and programs read it, so it is stored in fixed
 * English forms, which are matched here. What people typed, and any form that is not known, stays as it is.
 */
final class AuditWords {
    /** In the forms, {@code %} is a name or a number, and {@code &} one of the product's own words. */
    private record Form(String actions, Pattern stored, List<Boolean> translated, String en, String zh) {
        Form(String actions, String stored, String en, String zh) {
            this(
                    actions,
                    Pattern.compile(
                            Pattern.quote(stored).replace("%", "\\E(.+?)\\Q").replace("&", "\\E([\\w.-]+)\\Q"),
                            Pattern.DOTALL),
                    stored.chars()
                            .filter(c -> c == '%' || c == '&')
                            .mapToObj(c -> c == '&')
                            .toList(),
                    en,
                    zh);
        }

        Optional<Text> read(String action, String text) {
            Matcher parts = stored.matcher(text);
            return action.matches(actions) && parts.matches()
                    ? Optional.of(Text.of(
                            en,
                            zh,
                            IntStream.range(0, translated.size())
                                    .mapToObj(i -> translated.get(i) ? word(parts.group(i + 1)) : parts.group(i + 1))
                                    .toArray()))
                    : Optional.empty();
        }
    }

    private static final List<Form> DETAILS = List.of(
            new Form(
                    "inspection.*",
                    "% in %: & -> &, flaw & as &",
                    "{0} in {1}: {2} → {3}; flaw index {4} as {5}",
                    "批次 {1} 的 {0}：{2} → {3}；索引 {4} 的缺陷改判为{5}"),
            new Form("inspection.*", "% in %: & -> &", "{0} in {1}: {2} → {3}", "批次 {1} 的 {0}：{2} → {3}"),
            new Form("route-check.*", "% in %: %", "{0} in {1}: {2}", "批次 {1} 的 {0}：{2}"),
            new Form("lot.serials-listed", "% serials", "Serials: {0}", "{0} 个序列号"),
            new Form("sampling.*", "%, &: & -> &", "{0}, {1}: {2} → {3}", "{0}，{1}：{2} → {3}"),
            new Form("challenge.*", "nest %, &, expected &", "Nest {0}: {1}, expected {2}", "工位 {0}：{1}，应为{2}"),
            new Form("challenge.*", "nest %", "Nest {0}", "工位 {0}"),
            new Form("challenge.*", "%, &, every % h", "{0}, {1}, every {2} h", "{0}，{1}，每 {2} 小时"),
            new Form("challenge.*", "%, & %, every % h", "{0}, {1} under {2}, every {3} h", "{0}，{1}（条款 {2}），每 {3} 小时"),
            new Form("gauge.*", "%, &, % runs", "{0}, {1}, {2} runs", "{0}，{1}，{2} 次测量"),
            new Form("gauge.*", "% of % readings", "{0} of {1} readings", "已测 {0} / {1} 次"),
            new Form("drift.*", "%, nest %", "{0}, nest {1}", "{0}，工位 {1}"),
            new Form("reliability.started", "%, %, % samples", "{0}, {1}, {2} samples", "{0}，{1}，{2} 件样品"),
            new Form("reliability.recovering", "& of &", "{0} of {1}", "{0}，规定为 {1}"),
            new Form("calibration.*", "nest %, %, &, simulated", "Nest {0}, {1}, {2}, simulated", "工位 {0}，{1}，{2}，模拟"),
            new Form("calibration.*", "nest %, %, %, simulated", "Nest {0}, {1}, simulated", "工位 {0}，{1}，模拟"),
            new Form("calibration.*", "nest %, %, &", "Nest {0}, {1}, {2}", "工位 {0}，{1}，{2}"),
            new Form("calibration.*", "for inspection %", "For inspection {0}", "用于检测记录 {0}"),
            new Form("replay.*", "%, & calibration", "{1} calibration ({0})", "使用{1}校准（{0}）"),
            new Form(
                    "replay.*",
                    "%, {\"same\":%,\"otherValues\":%,\"otherVerdict\":%,\"skipped\":%}",
                    "Unchanged {1}, values changed {2}, verdict changed {3}, skipped {4} ({0})",
                    "一致 {1}，数值不同 {2}，判定不同 {3}，跳过 {4}（{0}）"),
            new Form("pictures.*", "% passes from before %", "Of {0} passed units from before {1}", "{1} 之前的 {0} 件合格品"),
            new Form("outbox.*", "% messages", "Messages: {0}", "{0} 条消息"),
            new Form("account.*", "&, disabled, new password", "{0}, disabled, new password", "{0}，已停用，已重设密码"),
            new Form("account.*", "&, disabled", "{0}, disabled", "{0}，已停用"),
            new Form("account.*", "&, new password", "{0}, new password", "{0}，已重设密码"),
            new Form("token.created", "%, &", "{0}, {1}", "{0}，{1}"),
            new Form("account.*|(gauge|drift|reliability).finished|reliability.closed", "&", "{0}", "{0}"));

    private static final List<Form> REASONS = List.of(
            new Form(".*", "Switching rules, after lot %", "Switching rules, after lot {0}", "转移规则，批次 {0} 之后"),
            new Form(".*", "Found in the profile folder", "Found in the profile folder", "来自型号配置目录"),
            new Form(".*", "From station %", "From station {0}", "来自工站 {0}"),
            new Form(".*", "From the plant server", "From the plant server", "来自工厂服务器"),
            new Form(
                    ".*",
                    "The result of % arrived from station % after the disposition.",
                    "The result of {0} arrived from station {1} after the disposition.",
                    "{0} 的结果在批次处置之后才从工站 {1} 送达。"),
            new Form(
                    ".*",
                    "A review of % arrived from station % after the disposition.",
                    "A review of {0} arrived from station {1} after the disposition.",
                    "{0} 的复判在批次处置之后才从工站 {1} 送达。"));

    private static final Map<String, Text> WORDS = words();

    private AuditWords() {}

    static Text detail(AuditEntry entry, Profiles profiles) {
        String detail = entry.detail();
        return switch (entry.action()) {
            case "lot.accepted", "lot.rejected", "lot.held", "lot.reopened" -> {
                Counts counts = Json.read(detail, Counts.class);
                yield Text.of(
                        "Inspected {0}, passed {1}, failed {2}",
                        "已检 {0}，合格 {1}，不合格 {2}", counts.inspected(), counts.passed(), counts.failed());
            }
            case "lot.sample-rejected" ->
                lines(Stream.of(Json.read(detail, Standing.Sample[].class))
                        .map(one -> Text.of(
                                "{0}: {1} defective of {2}",
                                "{0}：已检 {2}，不合格 {1}", one.defectClass(), one.defective(), one.inspected())));
            case "lot.changed" -> lotChange(detail);
            case "profile.revised" -> revision(entry, profiles);
            default -> read(DETAILS, entry.action(), detail);
        };
    }

    static @Nullable Text reason(AuditEntry entry) {
        String reason = entry.reason();
        return reason == null
                ? null
                : read(entry.account().equals(Signature.SYSTEM) ? REASONS : List.of(), entry.action(), reason);
    }

    private static Text read(List<Form> forms, String action, String text) {
        return forms.stream()
                .flatMap(form -> form.read(action, text).stream())
                .findFirst()
                .orElse(Text.verbatim(text));
    }

    /** It is stored as two JSON objects with an arrow between them: the lot before, and the fields that were sent. */
    private static Text lotChange(String detail) {
        Matcher parts = Pattern.compile("(\\{(?:\"(?:[^\"\\\\]|\\\\.)*+\"|[^\"])*?}) -> (\\{.*)", Pattern.DOTALL)
                .matcher(detail);
        if (!parts.matches()) {
            return Text.verbatim(detail);
        }
        JsonNode before = Json.read(parts.group(1), JsonNode.class);
        return lines(changes(before, Json.read(parts.group(2), JsonNode.class)));
    }

    private static Stream<Text> changes(JsonNode before, JsonNode after) {
        return after.properties().stream().flatMap(field -> {
            JsonNode old = before.path(field.getKey());
            if (field.getValue().isObject()) {
                return changes(old, field.getValue());
            }
            boolean ours = field.getKey().equals("coverage");
            Function<JsonNode, Object> shown =
                    value -> value.isMissingNode() ? "–" : ours ? word(value.asText()) : value.asText();
            return old.equals(field.getValue())
                    ? Stream.empty()
                    : Stream.of(changed(word(field.getKey()), shown.apply(old), shown.apply(field.getValue())));
        });
    }

    /** Revisions never change, so the differences are worked out again, with their labels in both languages. */
    private static Text revision(AuditEntry entry, Profiles profiles) {
        Matcher number =
                Pattern.compile("revision (\\d{1,9})(\\n.*)?", Pattern.DOTALL).matcher(entry.detail());
        if (!number.matches()) {
            return Text.verbatim(entry.detail());
        }
        int revision = Integer.parseInt(number.group(1));
        Text heading = Text.of("Revision {0}", "第 {0} 版", revision);
        String stored = Objects.toString(number.group(2), "").strip();
        Optional<Profile> saved = profiles.find(entry.subject(), revision);
        // The revision that it replaced is the one whose differences are those on record.
        List<ProfileChange> changes = saved.stream()
                .flatMap(newer -> profiles.revisions(newer.id()).stream()
                        .filter(older -> older.revision() < revision)
                        .map(older -> ProfileChange.between(older, newer)))
                .filter(all -> all.stream()
                        .map(ProfileChange::line)
                        .collect(Collectors.joining("\n"))
                        .equals(stored))
                .findFirst()
                .orElse(List.of());
        Stream<Text> rest = changes.isEmpty()
                ? stored.lines().map(line -> Text.verbatim(line.replace(" -> ", " → ")))
                : changes.stream()
                        .map(one -> changed(
                                one.label(), Objects.toString(one.from(), "–"), Objects.toString(one.to(), "–")));
        return lines(Stream.concat(Stream.of(heading), rest));
    }

    private static Text changed(Text what, Object from, Object to) {
        return Text.of("{0}: {1} → {2}", "{0}：{1} → {2}", what, from, to);
    }

    private static Text lines(Stream<Text> lines) {
        return lines.reduce((a, b) -> Text.of("{0}\n{1}", "{0}\n{1}", a, b)).orElse(Text.verbatim(""));
    }

    private static Text word(String stored) {
        if (stored.matches("PT(\\d+H)?(\\d+M)?([\\d.]+S)?")) {
            Duration time = Duration.parse(stored);
            return Text.of("{0} h {1} min", "{0} 小时 {1} 分钟", time.toHours(), time.toMinutesPart());
        }
        return WORDS.getOrDefault(stored, Text.verbatim(stored));
    }

    private static Map<String, Text> words() {
        Map<String, Text> words = new HashMap<>();
        Stream.of(Verdict.values()).forEach(one -> words.put(one.name(), one.label()));
        Stream.of(FlawKind.values()).forEach(one -> words.put(Json.name(one), one.label()));
        Stream.of(Strictness.values()).forEach(one -> words.put(Json.name(one), one.label()));
        Stream.of(Grade.values()).forEach(one -> words.put(Json.name(one), one.label()));
        Stream.of(ReliabilityRun.Stage.values()).forEach(one -> words.put(Json.name(one), one.label()));
        Stream.of(Quantity.values()).forEach(one -> words.put(one.id(), one.label()));
        """
        operator|operator|操作员
        qa|QA|质量人员
        admin|admin|管理员
        mes|MES|MES
        station|station|工站
        stopped|sampling stopped|暂停抽样
        guided|guided|按向导校准
        imported|imported|导入
        current|Current|当前
        recorded|Recorded|原记录的
        flaw.size|flaw size D|缺陷尺寸 D
        flaw.length|flaw length L|缺陷长度 L
        flaw.width|flaw width W|缺陷宽度 W
        sample|sample|抽检
        full|every unit|全检
        size|Lot size|批量
        coverage|Coverage|检验方式
        workOrder|Work order|工单号
        temperatureC|Temperature (°C)|温度（°C）
        humidityPercent|Humidity (%)|湿度（%）
        illuminanceLux|Illuminance (lx)|照度（lx）
        """.lines().map(line -> line.split("\\|", -1)).forEach(row -> words.put(row[0], new Text(row[1], row[2])));
        return words;
    }
}
