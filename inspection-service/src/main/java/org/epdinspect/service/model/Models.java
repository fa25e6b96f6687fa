package org.epdinspect.service.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.profile.BuiltInUpdate;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DurableFiles;
import org.jboss.logging.Logger;

/**
 * The built-in profiles, the plant's files and the revisions made here. The database keeps a copy of each, so deleting
 * or editing a file never changes the limits behind a stored result.
 */
@Singleton
public final class Models {
    private static final Logger LOG = Logger.getLogger(Models.class);

    private final DataFolder folder;
    private final Database database;
    private final AuditTrail audit;
    private final Events events;
    private volatile Profiles profiles;

    public Models(DataFolder folder, Database database, AuditTrail audit, Events events) {
        this.folder = folder;
        this.database = database;
        this.audit = audit;
        this.events = events;
        this.profiles = read(folder, database);
        keepCopies();
    }

    /** The stored revisions come first, so a file that contradicts one is refused by its name. */
    @Internal
    public static Profiles read(DataFolder folder, Database database) {
        Profiles known = Profiles.builtIn();
        for (ProfileRow row :
                database.read(session -> session.createSelectionQuery("from ProfileRow order by seq", ProfileRow.class)
                        .getResultList())) {
            known = known.with(Profile.parse(row.model, row.source));
        }
        return known.withFilesOf(folder.profiles());
    }

    public Profiles profiles() {
        return profiles;
    }

    /** The newer built-in revisions that the plant's own revisions keep out of force. */
    @Internal
    public List<BuiltInUpdate> updates() {
        return profiles.all().stream()
                .flatMap(profile -> BuiltInUpdate.of(profile).stream())
                .toList();
    }

    /** Adds a revision, unless it is known already. The same revision with other content is refused. */
    public void add(Profile profile, Signature signature, String changes, Origin origin) {
        if (!profiles.with(profile).revisions(profile.id()).equals(profiles.revisions(profile.id()))) {
            database.change(session -> {
                store(profile, signature, changes, origin);
                database.afterCommit(() -> adopt(profile));
            });
        }
    }

    private synchronized void adopt(Profile profile) {
        profiles = profiles.with(profile);
        export(profile);
    }

    private void keepCopies() {
        List<String> stored = database.read(session -> session.createSelectionQuery(
                        "select model || '/' || str(revision) from ProfileRow", String.class)
                .getResultList());
        for (Profile latest : profiles.all()) {
            for (Profile profile : profiles.revisions(latest.id())) {
                if (!stored.contains(profile.id() + "/" + profile.revision()) && !Profiles.isBuiltIn(profile)) {
                    store(profile, Signature.system("Found in the profile folder"), "", Origin.HERE);
                }
            }
        }
    }

    private void store(Profile profile, Signature signature, String changes, Origin origin) {
        ProfileRow row = new ProfileRow();
        row.model = profile.id();
        row.revision = profile.revision();
        row.source = profile.source();
        database.change(session -> {
            session.insert(row);
            audit.add(
                    signature,
                    "profile.revised",
                    profile.id(),
                    ("revision " + profile.revision() + "\n" + changes).strip());
            events.publish(origin, EventType.PROFILE_REVISED, profile.id(), ProfileSource.of(profile));
        });
    }

    /** Commands that open no database read the folder. */
    private void export(Profile profile) {
        Path file = folder.profiles()
                .resolve(profile.id().replaceAll("[^A-Za-z0-9._-]", "_") + ".r" + profile.revision() + ".yaml");
        try {
            if (!Files.exists(file)) {
                DurableFiles.write(file, profile.source().getBytes(UTF_8));
            }
        } catch (IOException e) {
            LOG.warnf("%s is stored, but could not be copied to %s: %s", profile, file, e);
        }
    }
}
