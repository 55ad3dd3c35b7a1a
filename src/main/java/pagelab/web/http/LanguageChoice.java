package pagelab.web.http;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagelab.text.Language;

/** The reader's language: that of {@code ?lang=}, or their last choice, or their browser's. */
public final class LanguageChoice {
  private static final String COOKIE = "pagelab_lang";
  private static final String FRAMED_COOKIE = "pagelab_framed_lang";

  private LanguageChoice() {}

  static Language of(Context context) {
    return Stream.of(
            context.queryParam("lang"),
            context.<String>attribute(COOKIE),
            Cookies.isFramed(context) ? context.cookie(FRAMED_COOKIE) : context.cookie(COOKIE),
            context.cookie(FRAMED_COOKIE),
            context.header("Accept-Language"))
        .flatMap(tags -> first(tags).stream())
        .findFirst()
        .orElse(Language.EN);
  }

  /** Keeps a language that we speak for later pages, and ignores any other. */
  static void remember(Context context, @Nullable String tag) {
    boolean framed = Cookies.isFramed(context);
    first(tag)
        .ifPresent(
            language ->
                Cookies.set(
                    context,
                    framed ? FRAMED_COOKIE : COOKIE,
                    language.code(),
                    "/",
                    framed ? Cookies.Reach.EMBEDDED : Cookies.Reach.OWN,
                    Duration.ofDays(365)));
  }

  /** Takes up the language of the reader's LMS, for this page and later ones. */
  public static void suggest(Context context, String tag) {
    context.attribute(COOKIE, tag);
    remember(context, tag);
  }

  /** The first that we speak in a list such as {@code fr, zh-CN;q=0.9, en;q=0.8}. */
  private static Optional<Language> first(@Nullable String tags) {
    return Arrays.stream(requireNonNullElse(tags, "").toLowerCase(Locale.ROOT).split(","))
        .map(tag -> tag.strip().replaceFirst("[-_;].*", ""))
        .flatMap(code -> Stream.of(Language.values()).filter(known -> known.code().equals(code)))
        .findFirst();
  }
}
