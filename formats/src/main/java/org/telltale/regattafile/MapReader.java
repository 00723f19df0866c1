package org.telltale.regattafile;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.telltale.notation.Field;
import org.telltale.regatta.Tiles;
import org.telltale.words.Phrase;

/** The tiles that an organiser has chosen. */
final class MapReader {
    /** The host goes into a page's security policy, so it is held to a host's letters. */
    private static final Pattern ADDRESS =
            Pattern.compile("https?://(\\{s}\\.)?[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+){0,9}(:\\d{1,5})?/[^\\s\"<>]*");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([szxyr]|-y)}");

    private static final String EXAMPLE = "https://tiles.example.org/{z}/{x}/{y}.png";

    private MapReader() {}

    /** The lowest layer first. */
    static List<Tiles> read(Field map) {
        map.only("tiles", "seaMarks");
        return Stream.of("tiles", "seaMarks")
                .flatMap(name -> Stream.ofNullable(map.get(name).orNull(MapReader::layer)))
                .toList();
    }

    private static Tiles layer(Field layer) {
        layer.only("url", "attribution");
        String url = layer.get("url").text();
        if (!ADDRESS.matcher(url).matches()
                || !Stream.of("{z}", "{x}", "{y}").allMatch(url.replace("{-y}", "{y}")::contains)
                || PLACEHOLDER.matcher(url).replaceAll("").contains("{")) {
            throw layer.get("url").fault(Phrase.of("must be an address such as {0}", EXAMPLE));
        }
        String attribution = layer.get("attribution").or("", Field::text);
        if (attribution.isEmpty()) {
            throw layer.get("attribution").fault(Phrase.of("give the credit that the owner of the tiles asks for"));
        }
        return new Tiles(url, attribution);
    }
}
