package org.epdinspect.service.page;

import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;

/** Short names for the codes of station errors. A fault's own message tells of one case, so it cannot name a count. */
@Internal
public final class ErrorNames {
    private ErrorNames() {}

    /** A rare one goes by its code, which its units show beside the cause. */
    public static Text of(String code) {
        return switch (code) {
            case "ambiguous-picture" -> new Text("Picture in doubt", "图像存疑");
            case "analysis-failed" -> new Text("Analysis failed", "分析失败");
            case "analysis-timeout" -> new Text("Analysis timed out", "分析超时");
            case "aborted" -> new Text("Aborted", "已中止");
            case "busy-never-rose" -> new Text("No refresh started", "未开始刷新");
            case "busy-stuck" -> new Text("BUSY stuck high", "BUSY 持续为高");
            case "chip-silent" -> new Text("Chip not answering", "芯片无应答");
            case "contact-lost" -> new Text("Contact lost", "接触中断");
            case "short-circuit" -> new Text("Overcurrent", "过流");
            case "not-started" -> new Text("Start button not pressed", "未按启动按钮");
            case "truncated-picture" -> new Text("Picture cut short", "图片不完整");
            case "camera-absent" -> new Text("No camera", "未找到相机");
            case "camera-frozen" -> new Text("Camera frozen", "相机画面冻结");
            case "camera-timeout" -> new Text("Camera timed out", "相机超时");
            case "calibration-expired" -> new Text("Calibration expired", "校准已过期");
            case "calibration-missing", "no-calibration" -> new Text("No calibration", "未校准");
            case "wrong-calibration" -> new Text("Wrong calibration", "校准不匹配");
            case "camera-moved" -> new Text("Camera moved", "相机位置变动");
            case "clipping" -> new Text("Overexposed", "曝光过度");
            case "current-not-measured" -> new Text("Current not measured", "未测得电流");
            case "dirty-film" -> new Text("Dirt on the film", "保护膜脏污");
            case "empty-nest" -> new Text("Empty nest", "工位无模组");
            case "shadow" -> new Text("Shadow or stray light", "阴影或杂光");
            case "glare" -> new Text("Glare", "反光");
            case "internal-error" -> new Text("Internal error", "内部错误");
            case "interrupted", "station-stopped" -> new Text("Station stopped", "工站中途停止");
            case "lamp-drift" -> new Text("Lamp drift", "光源漂移");
            case "missing-picture" -> new Text("Picture missing", "缺少图片");
            case "module-moved" -> new Text("Module moved", "模组移位");
            case "not-stored" -> new Text("Not stored", "未能保存");
            case "out-of-focus" -> new Text("Out of focus", "失焦");
            case "out-of-view" -> new Text("Module out of view", "模组超出视野");
            case "unreadable-picture" -> new Text("Unreadable picture", "图片无法读取");
            default -> Text.verbatim(code);
        };
    }
}
