package org.debacl.plot.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The markup, styles and scripts that are the same in every page. */
final class PageAssets {
  private static final String D3 = "META-INF/resources/webjars/d3/7.9.0/";
  private static final Pattern IMPORT = Pattern.compile("from \"(#[a-z-]+)\"");

  private PageAssets() {}

  /** Returns the page up to the place of its data. */
  static String opening() throws IOException {
    return own("page.html").replace("<style></style>", "<style>\n" + own("page.css") + "</style>");
  }

  /** Returns the scripts, which follow the data, and the end of the page. */
  static String closing() throws IOException {
    return "<script type=\"importmap\">"
        + EmbeddedData.JSON.writeValueAsString(Map.of("imports", modules()))
        + "</script>\n<script>\n/*\n"
        + d3("LICENSE")
        + "*/\n"
        + d3("dist/d3.min.js")
        + "</script>\n<script type=\"module\">import \"#main\";</script>\n</html>\n";
  }

  /** An import map of data URLs keeps the sources as real modules, with no bundler in the build. */
  private static Map<String, String> modules() throws IOException {
    Map<String, String> urls = new TreeMap<>();
    Deque<String> wanted = new ArrayDeque<>(List.of("#main"));
    while (!wanted.isEmpty()) {
      String name = wanted.pop();
      if (!urls.containsKey(name)) {
        String source = own(name.substring(1) + ".js");
        IMPORT.matcher(source).results().forEach(match -> wanted.add(match.group(1)));
        urls.put(
            name,
            "data:text/javascript;base64,"
                + Base64.getEncoder().encodeToString(source.getBytes(StandardCharsets.UTF_8)));
      }
    }
    return urls;
  }

  private static String own(String name) throws IOException {
    return read(PageAssets.class.getResourceAsStream(name), name);
  }

  private static String d3(String name) throws IOException {
    return read(PageAssets.class.getClassLoader().getResourceAsStream(D3 + name), D3 + name);
  }

  private static String read(@Nullable InputStream resource, String name) throws IOException {
    if (resource == null) {
      throw new IOException(
          "The explorer's resource "
              + name
              + " is missing. Keep the resources of debacl-plot and of org.webjars.npm:d3.");
    }
    try (resource) {
      return new String(resource.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
