package dev.crease.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Result;
import dev.crease.api.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
  @Property(seed = "1")
  void aStoredResultReadsBackWhole(@ForAll long bits, @ForAll String text) {
    double number =
        Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) + 0.0 : 0.1;
    String name = new String(text.getBytes(UTF_8), UTF_8);
    Result result =
        Result.builder(Status.LOCALLY_OPTIMAL)
            .objective(number)
            .value(name, number)
            .message(name)
            .warning(name)
            .statistic("nodes", 12)
            .member(
                "duals", Data.object().with(name, Data.list(List.of(number, 1e21, 1e-7), Data::of)))
            .solver(new Result.Origin("any", "1.2.3"))
            .seconds(0.5)
            .build();
    Result read = ResultFormat.read(Input.of("r.json", JsonOutput.of(ResultFormat.write(result))));
    assertThat(ResultFormat.write(read)).isEqualTo(ResultFormat.write(result));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"format\": 2, \"status\": \"optimal\"}     | its format is 2",
        "{\"status\": \"great\"}                      | \"great\" is no status",
        "{\"status\": \"optimal\", \"bound\": \"1\"}  | in \"bound\", a number is expected",
        "{\"status\": \"optimal\"                     | the file ends too early",
        "[1]                                          | an object is expected"
      })
  void refusesWhatIsNoResult(String text, String message) {
    assertThatThrownBy(() -> ResultFormat.read(Input.of("r.json", text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void textInASpreadsheetIsNoFormula() throws IOException {
    StringWriter out = new StringWriter();
    CsvOutput.write(List.of(List.of("=1+1", "\t@x", "a,b", -2.5)), out);
    assertThat(out).hasToString("'=1+1,'@x,\"a,b\",-2.5\n");
  }

  @Test
  void aFileIsReplacedWholeThroughItsLink(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("r.json"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
    try (InputStream reader = Files.newInputStream(file)) {
      OutputFiles.write(link, "new");
      assertThat(reader).hasContent("old");
    }
    assertThat(file).hasContent("new");
    assertThat(link).isSymbolicLink();
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-123456.789|4|-123,457",
        "0.00123456|3|0.00123",
        "999.96|4|1,000",
        "-100|3|-100",
        "1.5e20|3|1.5E20"
      })
  void roundsForPeople(double value, int digits, String text) {
    assertThat(Numbers.grouped(value, digits)).isEqualTo(text);
  }
}
