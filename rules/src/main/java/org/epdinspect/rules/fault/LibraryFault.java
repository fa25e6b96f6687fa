package org.epdinspect.rules.fault;

import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;

/** A library that does not load or link. No wire or setting is to blame, so it has a cure of its own. */
@Internal
public final class LibraryFault {
    private LibraryFault() {}

    public static StationFault of(LinkageError error) {
        Throwable root = error;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        // After a class has failed to load once, the JVM repeats only the text of the first error.
        boolean nativeCode =
                error instanceof UnsatisfiedLinkError || root.toString().contains("UnsatisfiedLinkError");
        StationFault fault = nativeCode
                ? new StationFault(
                        "library-not-loaded",
                        Text.of("A native library could not be loaded ({0}).", "无法加载本地库（{0}）。", root),
                        Text.of(
                                "Use a 64-bit system and the package for its processor, and check that {0} has free space and is not mounted noexec. Then restart the station.",
                                "请使用 64 位系统及与其处理器匹配的安装包，并确认 {0} 有剩余空间且未以 noexec 方式挂载，然后重启工站。",
                                System.getProperty("java.io.tmpdir")))
                : new StationFault(
                        "library-mismatch",
                        Text.of("The installed libraries do not fit together ({0}).", "已安装的程序库互不匹配（{0}）。", root),
                        new Text(
                                "Install epd-inspect again, into an empty folder. If that does not help, report this message as a defect of the release.",
                                "请将 epd-inspect 重新安装到空目录。若仍无效，请将此信息作为该版本的缺陷上报。"));
        fault.initCause(error);
        return fault;
    }
}
