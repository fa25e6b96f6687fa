package org.epdinspect.service.server;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Refusal;

/** Finds the one cause of a failed start among the frameworks' wrappers. */
final class StartFailure {
    private StartFailure() {}

    static RuntimeException explain(Throwable failure, Launch launch) {
        List<Throwable> causes =
                Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
        for (Throwable cause : causes) {
            if (cause instanceof BadInput || cause instanceof Refusal || cause instanceof StationFault) {
                return (RuntimeException) cause;
            }
        }
        Throwable root = causes.get(causes.size() - 1);
        if (root instanceof LinkageError library) {
            throw library;
        }
        String reason = Objects.toString(root.getMessage(), root.toString())
                .lines()
                .findFirst()
                .orElse("");
        if (launch.server().tls() != null && passesThrough(causes, "io.vertx.core.net.impl.")) {
            return launch.settings()
                    .refusal(
                            "server.tls",
                            Text.of(
                                    "The certificate and key must be a pair of PEM files, the key without a password: {0}",
                                    "证书和私钥必须是一对 PEM 文件，且私钥不带密码：{0}", reason));
        }
        return new StationFault(
                "cannot-start",
                Text.of(
                        "The server could not start on {0}: {1} ({2}).",
                        "服务器无法在 {0} 上启动：{1}（{2}）。",
                        launch.folder().root(),
                        reason,
                        root.getClass().getSimpleName()),
                new Text(
                        "Check that folder's permissions and the database. If its files are damaged, restore a backup into a new folder.",
                        "请检查该目录的权限和数据库。若文件已损坏，请将备份恢复到新目录。"));
    }

    private static boolean passesThrough(List<Throwable> causes, String packageName) {
        return causes.stream()
                .flatMap(cause -> Stream.of(cause.getStackTrace()))
                .anyMatch(frame -> frame.getClassName().startsWith(packageName));
    }
}
