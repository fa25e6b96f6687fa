package org.epdinspect.service.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.epdinspect.service.testing.Browser;

/** Follows links to one page of each kind, so that a new page is checked without being listed anywhere. */
final class Tour {
    private static final List<Integer> WIDTHS = List.of(390, 1024);
    private static final String LINKS = """
            return [...document.querySelectorAll('a[href^="/"]:not([download], svg a)')].map(link => link.getAttribute('href'))
                .filter(href => !/^\\/(api|q)\\/|\\.(pdf|svg|cal|yaml)\\b/.test(href))""";
    /** A phone may scroll a wide table inside its card, but never the page. */
    private static final String LAYOUT = """
            const wide = [document.documentElement, ...innerWidth < 1024 ? [] : document.querySelectorAll('.card')];
            return [
              ...wide.some(part => part.scrollWidth > part.clientWidth) ? ['is too wide'] : [],
              ...document.querySelector('.bar').offsetHeight > 60 ? ['has a bar of several lines'] : [],
              ...document.querySelectorAll('h1').length !== 1 ? ['has no single heading'] : [],
              ...[...document.querySelectorAll('[data-code]')].map(problem => problem.innerText)]""";

    private final Browser browser;

    private final Set<String> kinds = new TreeSet<>();
    private final List<String> complaints = new ArrayList<>();

    Tour(Browser browser) {
        this.browser = browser;
    }

    void walkFrom(String... starts) {
        Deque<String> ahead = new ArrayDeque<>(List.of(starts));
        ahead.forEach(path -> kinds.add(kindOf(path)));
        while (!ahead.isEmpty()) {
            visit(ahead.pop()).stream().filter(link -> kinds.add(kindOf(link))).forEach(ahead::add);
        }
    }

    /** Returns the page's links. */
    List<String> visit(String path) {
        for (String language : List.of("zh", "en")) {
            browser.script("document.cookie = 'epd-language=' + arguments[0] + '; path=/'", language);
            browser.open(path)
                    .until(
                            "its parts are loaded",
                            () -> browser.texts(".htmx-request[hx-trigger^=load]")
                                    .isEmpty());
            for (int width : WIDTHS) {
                browser.resize(width, 600);
                strings(LAYOUT)
                        .forEach(complaint ->
                                complaints.add("%s in %s at %d px: %s".formatted(path, language, width, complaint)));
            }
        }
        browser.script("document.querySelectorAll('main details, dialog').forEach(part => part.open = true)");
        browser.checkAccessibility();
        return strings(LINKS);
    }

    Set<String> kinds() {
        return kinds;
    }

    List<String> complaints() {
        return complaints;
    }

    private List<String> strings(String script) {
        return ((List<?>) browser.script(script)).stream().map(String::valueOf).toList();
    }

    /** Every id holds a digit, and no fixed part of an address does. */
    private static String kindOf(String link) {
        return link.replaceFirst("[?#].*", "").replaceAll("/[^/]*\\d[^/]*", "/*");
    }
}
