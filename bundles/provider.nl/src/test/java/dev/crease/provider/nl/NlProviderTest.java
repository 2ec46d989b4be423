package dev.crease.provider.nl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Sense;
import dev.crease.expression.Variable;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NlProviderTest {
  private static final String HEADER =
      """
      3 1 1 0 # problem
       2 1 1 0 0
       1 1
       0 0
       2 2 2
       0 0 %d 1
       0 0 0 0 0
       2 1
       0 0
       1 0 0 0 0
      """;

  /** With d = 3x + y^2: maximise sin(d) + 2y, where 1 <= x*d + x <= 4. Reals have a point. */
  private static final String BODY =
      """
      V2 1 0
      0 3.0
      o5
      v1
      n2.0
      C0
      o2
      v0
      v2
      O0 1
      o41
      v2
      x1
      1 0.5
      r
      =0 1.0 4.0
      b
      =2 -1.0
      =3
      k1
      1
      J0 2
      0 1.0
      1 0.0
      G0 1
      1 2.0
      """;

  private static final String TEXT = "g" + HEADER.formatted(0) + BODY.replace("=", "");

  @TempDir Path folder;

  @Test
  void textAndBinaryOfEitherByteOrderGiveOneModel() {
    for (byte[] file :
        List.of(
            TEXT.getBytes(UTF_8),
            TEXT.replace("\n", "\r\n").getBytes(UTF_8),
            binary(ByteOrder.LITTLE_ENDIAN),
            binary(ByteOrder.BIG_ENDIAN))) {
      Model model = read(Input.of("m.nl", file));
      Constraint.Range range = model.constraints(Constraint.Range.class).get(0);
      assertThat(model.sense()).isEqualTo(Sense.MAXIMISE);
      assertThat(model.objective().orElseThrow().expression().valueAt(2, 3))
          .isEqualTo(Math.sin(15) + 6);
      assertThat(List.of(range.lower(), range.body().valueAt(2, 3), range.upper()))
          .containsExactly(1.0, 32.0, 4.0);
      assertThat(
              model.variables().stream().map(each -> model.lower(each) + " " + model.start(each)))
          .containsExactly("-1.0 0.0", "-Infinity 0.5");
    }
  }

  @Test
  void takesTheNamesBesideItIfTheyFit() throws IOException {
    Path file = Files.writeString(folder.resolve("m.nl"), TEXT);
    Files.writeString(folder.resolve("m.row"), "room\ngain\n");
    Files.writeString(folder.resolve("m.col"), "x['a b']\r\ny\r\n");
    assertThat(read(Input.of(file)).variables())
        .map(Variable::name)
        .containsExactly("x['a b']", "y");
    assertThat(read(Input.of(file)).constraints()).map(Constraint::name).containsExactly("room");
    Files.writeString(folder.resolve("m.col"), "x\n");
    assertThat(read(Input.of(file)).variables())
        .map(Variable::name)
        .containsExactly("_svar[1]", "_svar[2]");
  }

  @ParameterizedTest
  @CsvSource({
    "o41, o13, floor",
    "' 0 0 0 0 0', ' 0 1 0 0 0', integer variables",
    "' 2 1 1', ' 2000000000 1 1', cut short",
    "G0 1, G0 2, cut short",
    "v1, v7, line 14"
  })
  void namesWhatItRefuses(String old, String changed, String message) {
    assertThatThrownBy(() -> read(Input.of("m.nl", TEXT.replace(old, changed))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("m.nl", message);
  }

  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void aDamagedFileGivesAModelOrAMessage(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] file = random.nextBoolean() ? TEXT.getBytes(UTF_8) : binary(ByteOrder.LITTLE_ENDIAN);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      file[random.nextInt(file.length)] =
          random.nextBoolean() ? file[random.nextInt(file.length)] : (byte) random.nextInt();
    }
    try {
      assertThat(read(Input.of("m.nl", file)).describe()).contains("model");
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("m.nl");
    }
  }

  private static byte[] binary(ByteOrder order) {
    ByteBuffer bytes = ByteBuffer.allocate(1000).order(order);
    bytes.put(("b" + HEADER.formatted(order.equals(ByteOrder.BIG_ENDIAN) ? 2 : 1)).getBytes(UTF_8));
    for (Matcher item = Pattern.compile("=?\\p{Alpha}|=\\d|[-\\d.]+").matcher(BODY);
        item.find(); ) {
      String word = item.group();
      if (word.matches("=.|\\p{Alpha}")) {
        bytes.put((byte) word.charAt(word.length() - 1));
      } else if (word.contains(".")) {
        bytes.putDouble(Double.parseDouble(word));
      } else {
        bytes.putInt(Integer.parseInt(word));
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static Model read(Input input) {
    return new NlProvider().read(List.of(input), Options.none(), note -> {});
  }
}
