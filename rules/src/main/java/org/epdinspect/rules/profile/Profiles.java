package org.epdinspect.rules.profile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.TextFiles;

/**
 * Every known revision of every model. Immutable.
 *
 * <p>Built-in revisions are numbered 1, 100, 200 and so on, which leaves the numbers between them to a plant. So a new
 * release never changes what a stored result cites. A plant's own revision is in force before any built-in one.
 */
public final class Profiles {
    private static final Profiles BUILT_IN = new Profiles(Stream.of(
                    "OKRA0213RWS800F41",
                    "OKRA0266BNS800F34",
                    "DEPG0213BNS800F41",
                    "MF-12132-M001F-H",
                    "WAVESHARE-2.13-V1")
            .flatMap(id -> Stream.of(resource(id + ".yaml"), resource(id + ".r100.yaml")))
            .toList());

    private final List<Profile> profiles;

    private Profiles(List<Profile> profiles) {
        this.profiles = List.copyOf(profiles);
    }

    public static Profiles builtIn() {
        return BUILT_IN;
    }

    /** The built-in profiles and the folder's {@code .yaml} and {@code .yml} files. The folder need not exist. */
    public static Profiles load(Path plantFolder) {
        return BUILT_IN.withFilesOf(plantFolder);
    }

    /** A refusal names the file. */
    @Internal
    public Profiles withFilesOf(Path plantFolder) {
        Profiles all = this;
        for (Path file : yamlFiles(plantFolder)) {
            Profile profile = Profile.parse(file.toString(), TextFiles.read(file, Profile.MAX_BYTES));
            try {
                all = all.with(profile);
            } catch (BadInput e) {
                throw new BadInput("{0}: {1}", "{0}：{1}", file, e.text());
            }
        }
        return all;
    }

    /** Adds a model or a revision. A revision that exists with other content is refused: results cite it. */
    public Profiles with(Profile profile) {
        List<Profile> known = revisions(profile.id());
        if (known.contains(profile)) {
            return this;
        }
        if (!known.isEmpty() && !known.get(0).id().equals(profile.id())) {
            throw new BadInput(
                    "The model {0} is spelt {1}.",
                    "型号 {0} 应写作 {1}。", profile.id(), known.get(0).id());
        }
        List<Profile> all = new ArrayList<>(profiles);
        // A plant that chose this number by hand, before a release used it, keeps it.
        all.removeIf(other -> known.contains(other)
                && other.revision() == profile.revision()
                && isBuiltIn(other)
                && profile.builtInRevision() < other.revision());
        if (all.stream().anyMatch(other -> known.contains(other) && other.revision() == profile.revision())) {
            throw new BadInput(
                    "Revision {1} of {0} exists with other content. Give this one revision {2}.",
                    "{0} 的第 {1} 版已存在且内容不同。请将此文件改为第 {2} 版。",
                    profile.id(),
                    profile.revision(),
                    nextRevision(get(profile.id())));
        }
        all.add(profile);
        return new Profiles(all);
    }

    @Internal
    public static boolean isBuiltIn(Profile profile) {
        return BUILT_IN.profiles.contains(profile);
    }

    /** The number for a revision made from this one. */
    static int nextRevision(Profile profile) {
        int next = profile.revision() + 1;
        return BUILT_IN.find(profile.id(), next).isPresent() ? next + 1 : next;
    }

    /** The revision in force of a model, named in any letter case. */
    public Profile get(String id) {
        List<Profile> known = revisions(id);
        if (known.isEmpty()) {
            throw new BadInput(
                    "There is no model \"{0}\". The models are: {1}.",
                    "没有型号“{0}”。可用型号：{1}。", id, all().stream().map(Profile::id).collect(Collectors.joining(", ")));
        }
        return known.get(known.size() - 1);
    }

    public Profile get(String id, int revision) {
        Profile latest = get(id);
        return find(id, revision)
                .orElseThrow(() -> new BadInput(
                        "{0} has no revision {1}; its latest is {2}.",
                        "{0} 没有第 {1} 版；最新为第 {2} 版。", latest.id(), revision, latest.revision()));
    }

    public Optional<Profile> find(String id, int revision) {
        return revisions(id).stream().filter(p -> p.revision() == revision).findFirst();
    }

    /** A model's built-in revisions and then the plant's, the oldest first; so the last is in force. */
    public List<Profile> revisions(String id) {
        return profiles.stream()
                .filter(profile -> profile.id().equalsIgnoreCase(id.strip()))
                .sorted(Comparator.comparing((Profile profile) -> !isBuiltIn(profile))
                        .thenComparingInt(Profile::revision))
                .toList();
    }

    /** The revision in force of each model. */
    public List<Profile> all() {
        return profiles.stream().map(Profile::id).distinct().map(this::get).toList();
    }

    private static List<Path> yamlFiles(Path folder) {
        if (Files.notExists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Profiles::isProfile).sorted().toList();
        } catch (IOException e) {
            throw new BadInput(
                    "The profile folder {0} cannot be read: {1}", "无法读取型号配置文件夹 {0}：{1}", folder, e.toString());
        }
    }

    /** Notepad may append {@code .txt} unseen; skipping such a file would judge by the wrong limits. */
    private static boolean isProfile(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches("[^.~].*\\.ya?ml(\\.txt)?");
    }

    private static Profile resource(String name) {
        try (InputStream in = Objects.requireNonNull(Profiles.class.getResourceAsStream(name), name)) {
            return Profile.parse(name, TextFiles.decode(name, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
