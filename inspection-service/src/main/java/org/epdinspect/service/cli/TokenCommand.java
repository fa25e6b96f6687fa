package org.epdinspect.service.cli;

import java.time.Clock;
import java.util.UUID;
import java.util.function.Consumer;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.access.Tokens;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.storage.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "token", description = "Manages API tokens, whether or not the server is running.")
final class TokenCommand {
    /** The audit trail's name for whoever has the data folder. */
    private static final String CONSOLE = "command line";

    @Spec
    private CommandSpec spec;

    @Command(name = "create", description = "Prints a new token and nothing else.")
    void create(
            @Mixin DataOptions data,
            @Option(
                            names = "--name",
                            required = true,
                            paramLabel = "NAME",
                            description = "Records name the token by this.")
                    String name,
            @Option(
                            names = "--role",
                            required = true,
                            paramLabel = "ROLE",
                            description = "operator, qa, mes, admin, or station (to forward to a plant server).")
                    Role role) {
        withTokens(
                data,
                tokens -> spec.commandLine()
                        .getOut()
                        .println(tokens.create(name, role, CONSOLE).token()));
    }

    @Command(name = "list", description = "Prints each token's id, role, state and name.")
    void list(@Mixin DataOptions data) {
        withTokens(
                data,
                tokens -> tokens.all()
                        .forEach(token -> spec.commandLine()
                                .getOut()
                                .printf(
                                        "%s  %-8s  %-7s  %s%n",
                                        token.id(),
                                        Json.name(token.role()),
                                        token.revokedAt() == null ? "active" : "revoked",
                                        token.name())));
    }

    @Command(name = "revoke", description = "Revokes a token at once.")
    void revoke(
            @Mixin DataOptions data,
            @Parameters(paramLabel = "ID", description = "As \"token list\" prints it.") UUID id) {
        withTokens(data, tokens -> tokens.revoke(id, CONSOLE));
    }

    private static void withTokens(DataOptions data, Consumer<Tokens> work) {
        try (Database database = data.visitDatabase()) {
            work.accept(new Tokens(database, new AuditTrail(database, Clock.systemUTC()), Clock.systemUTC()));
        }
    }
}
