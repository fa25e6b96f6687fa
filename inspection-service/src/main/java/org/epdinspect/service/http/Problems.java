package org.epdinspect.service.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.json.JsonErrors;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DiskSpace;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into a problem document, or into a page outside the API. */
class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);

    private final Instance<ErrorPages> pages;
    private final DiskSpace disk;

    Problems(Instance<ErrorPages> pages, DiskSpace disk) {
        this.pages = pages;
        this.disk = disk;
    }

    /** The subtypes are named because Quarkus has mappers of its own for them. */
    @ServerExceptionMapper({
        Throwable.class,
        WebApplicationException.class,
        UnauthorizedException.class,
        ForbiddenException.class,
        MismatchedInputException.class
    })
    public Response map(Throwable failure, HttpServerRequest request) {
        Problem problem = describe(failure);
        if (!request.path().startsWith("/api/") && pages.isResolvable()) {
            return pages.get().show(problem);
        }
        return Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .header("WWW-Authenticate", problem.status() == 401 ? "Bearer" : null)
                // The rest of such a body is never read.
                .header("Connection", problem.status() == 413 ? "close" : null)
                .entity(Json.write(problem))
                .build();
    }

    private Problem describe(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return Problem.of(refusal.kind().status(), refusal.code(), refusal.text());
        }
        if (failure instanceof BadInput bad) {
            return Problem.of(400, "bad-input", bad.text());
        }
        if (failure instanceof StationFault fault) {
            return Problem.of(409, fault.fault().code(), fault.fault().message());
        }
        if (failure instanceof JsonProcessingException json) {
            return Problem.of(400, "bad-input", JsonErrors.explain(json));
        }
        if (failure instanceof UnauthorizedException) {
            return Problem.of(
                    401,
                    "unauthenticated",
                    new Text(
                            "Sign in, or send a valid token as \"Authorization: Bearer TOKEN\".",
                            "请登录，或通过“Authorization: Bearer TOKEN”发送有效令牌。"));
        }
        if (failure instanceof ForbiddenException) {
            return Problem.of(403, "forbidden", new Text("Your role does not allow this.", "您的角色无权执行此操作。"));
        }
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            return unrouted(web);
        }
        if (disk.isFull()) {
            LOG.errorf("The disk is full: %s", failure.getMessage());
            // H2 cannot even be read again until it can write.
            disk.releaseReserve();
            return Problem.of(
                    507,
                    "disk-full",
                    new Text(
                            "The data folder's disk is full. Free some space, then try again.",
                            "数据目录所在磁盘已满。请释放空间后重试。"));
        }
        if (Database.isOutage(failure)) {
            LOG.warnf("The database does not answer: %s", failure.getMessage());
            return Problem.of(
                    503,
                    "database-down",
                    new Text("The database does not answer. Try again in a moment.", "数据库无响应。请稍后重试。"));
        }
        LOG.error("A request failed", failure);
        return Problem.of(
                500,
                "internal-error",
                new Text("The server could not finish this. Its log names the cause.", "服务器未能完成此操作。原因见服务器日志。"));
    }

    private Problem unrouted(WebApplicationException failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof JsonProcessingException || cause instanceof BadInput || cause instanceof Refusal) {
            return describe(cause);
        }
        if (cause instanceof NumberFormatException number) {
            return Problem.of(
                    400,
                    "bad-input",
                    Text.of("A parameter must be a number: {0}", "参数必须是数字：{0}", String.valueOf(number.getMessage())));
        }
        int status = failure.getResponse().getStatus();
        return switch (status) {
            case 404 -> Problem.of(status, "not-found", new Text("There is nothing at this address.", "此地址没有内容。"));
            case 405 ->
                Problem.of(status, "wrong-method", new Text("This address does not take that method.", "此地址不支持该方法。"));
            case 415 ->
                Problem.of(
                        status,
                        "wrong-content-type",
                        new Text(
                                "The body's Content-Type is not taken here. Send JSON as application/json.",
                                "此处不支持该 Content-Type。JSON 请使用 application/json。"));
            default -> Problem.of(status, "bad-request", Text.verbatim(String.valueOf(failure.getMessage())));
        };
    }
}
