package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.command.files.Input;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.key.text.TextDetector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.BodyDescriptor;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.util.CharsetUtil;
import org.apache.james.mime4j.util.ContentUtil;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Takes a saved mail apart (RFC 2045), with its attachments and the mails that it forwards. */
final class Mail {
  private static final int MOST_PARTS = 256;
  private static final int DEEPEST = 16;

  /** A part counts once for each mail around it. */
  private static final int MOST_BYTES = 3 * Input.LARGEST;

  private static final int MOST_TAGS = 20_000;
  private static final int START = 1 << 16;

  /** What a mailbox, or Apple's Mail, puts before the header. */
  private static final Pattern ENVELOPE =
      Pattern.compile("\\A[\\s\\uFEFF]*+(?:(?:From [^\n]*+|\\d++ *+\r?)\n)?");

  private static final Pattern FIELD = Pattern.compile("[\\w-]++:");
  private static final Pattern KNOWN_FIELD =
      Pattern.compile(
          "(?im)^(?:From|Received|MIME-Version|Content-Type|Content-Transfer-Encoding):");
  private static final Pattern NEXT_IN_A_MAILBOX =
      Pattern.compile("(?<=\n)From \\S++ [^\n]{0,99}\\d\\d:\\d\\d[^\n]*+\n(?=[\\w-]++:)");

  /** Such text may also lack the empty line that ends a header. */
  private static final Pattern END_OF_HEADER =
      Pattern.compile("\\A(?:(?:[\\w.-]++:|[ \t])[^\n]*+\n)++(?!\r?\n)");

  private static final Pattern PAGE = Pattern.compile("(?i)[\\s\\uFEFF]*+<(?:!doctype html|html)");

  private final List<byte[]> parts = new ArrayList<>();

  /** Text that somebody typed may only look like a header, and hold the key. */
  private final StringBuilder fields = new StringBuilder();

  private int count;
  private long bytes;

  private Mail() {}

  /** Returns the decoded parts of a mail, and any other file as its only part. */
  static List<byte[]> parts(byte[] file) throws IOException {
    Mail mail = new Mail();
    try {
      mail.add(file, 0);
    } catch (MimeException e) {
      throw new IOException(
          "the mail is damaged, or has overlong headers; save the key or the offer by itself", e);
    }
    if (!mail.fields.isEmpty()) {
      mail.parts.add(mail.fields.toString().getBytes(UTF_8));
    }
    return mail.parts;
  }

  static boolean isOne(byte[] file) {
    String start = KeyText.decode(Arrays.copyOf(file, Math.min(file.length, START)));
    String header = ENVELOPE.matcher(start).replaceFirst("").split("\r?\n\r?\n", 2)[0];
    return FIELD.matcher(header).lookingAt() && KNOWN_FIELD.matcher(header).find();
  }

  private void add(byte[] part, int depth) throws IOException, MimeException {
    bytes += part.length;
    require(
        bytes <= MOST_BYTES,
        "too much forwarded within it: the limit is " + (MOST_BYTES >> 20) + " MiB");
    if (isOne(part)) {
      // An editor may have saved it as UTF-16. Otherwise each part has a character set of its own.
      byte[] narrow =
          part[0] == 0 || part[1] == 0 || part[0] < 0
              ? KeyText.decode(part).replace("\uFEFF", "").getBytes(UTF_8)
              : part;
      for (String message :
          NEXT_IN_A_MAILBOX.split(
              ENVELOPE.matcher(new String(narrow, ISO_8859_1)).replaceFirst(""))) {
        parse(END_OF_HEADER.matcher(message).replaceFirst("$0\n").getBytes(ISO_8859_1), depth);
      }
    } else {
      String text = KeyText.decode(part);
      parts.add(PAGE.matcher(text).lookingAt() ? withoutTags(text) : part);
    }
  }

  private void parse(byte[] message, int outer) throws IOException, MimeException {
    MimeTokenStream tokens =
        new MimeTokenStream(MimeConfig.custom().setMaxLineLen(-1).setMaxHeaderLen(START).build());

    tokens.parse(new ByteArrayInputStream(message));
    int depth = outer;
    for (EntityState state = tokens.getState();
        state != EntityState.T_END_OF_STREAM;
        state = tokens.next()) {
      switch (state) {
        case T_START_MESSAGE, T_START_MULTIPART ->
            require(++depth <= DEEPEST, "parts within parts too deeply: the limit is " + DEEPEST);
        case T_END_MESSAGE, T_END_MULTIPART -> depth--;
        case T_START_HEADER ->
            require(++count <= MOST_PARTS, "too many parts: the limit is " + MOST_PARTS);
        case T_FIELD -> fields.append(ContentUtil.decode(tokens.getField().getRaw())).append('\n');
        case T_PREAMBLE, T_EPILOGUE -> parts.add(tokens.getInputStream().readAllBytes());
        case T_BODY -> add(body(tokens), depth);
        default -> {}
      }
    }
  }

  private static byte[] body(MimeTokenStream tokens) throws IOException {
    BodyDescriptor type = tokens.getBodyDescriptor();
    byte[] body = tokens.getDecodedInputStream().readAllBytes();
    if (type.getMimeType().equals("text/html")) {
      return withoutTags(text(body, type));
    }
    // Mail programs call any attachment with an unknown ending text, and guess its character set.
    return TextDetector.isText(body) && type.getMimeType().startsWith("text/")
        ? text(body, type).getBytes(UTF_8)
        : body;
  }

  private static String text(byte[] body, BodyDescriptor type) {
    Charset declared = CharsetUtil.lookup(type.getCharset());
    String guessed = KeyText.decode(body);
    boolean isWide = guessed.startsWith("\uFEFF");
    return declared == null || declared.equals(US_ASCII) || isWide
        ? guessed
        : new String(body, declared);
  }

  private static byte[] withoutTags(String html) throws IOException {
    require(
        html.chars().filter(c -> c == '<').count() <= MOST_TAGS,
        "too many HTML tags: the limit is " + MOST_TAGS);
    StringBuilder text = new StringBuilder();
    Jsoup.parse(html)
        .body()
        .traverse(
            (node, depth) -> {
              if (node.previousSibling() instanceof Element before && before.isBlock()) {
                text.append('\n');
              }
              if (node instanceof TextNode words) {
                text.append(words.getWholeText().replace("\u00AD", ""));
              } else if (node instanceof Element tag && (tag.isBlock() || tag.nameIs("br"))) {
                text.append('\n');
              }
            });
    return text.toString().getBytes(UTF_8);
  }

  private static void require(boolean isWithin, String excess) throws IOException {
    if (!isWithin) {
      throw new IOException("the mail has " + excess + "; save the key or the offer by itself");
    }
  }
}
