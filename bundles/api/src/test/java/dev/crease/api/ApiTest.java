package dev.crease.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTest {
  private static final Problem MINIMUM = () -> "a minimum";

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1e999", "0x10", "1d", "1,5", "-1", ""})
  void numericOptionsRefuseWhatIsNoPlainNumberInRange(String text) {
    assertThatThrownBy(() -> Options.none().with("gap", text).get(CommonOptions.GAP))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--gap " + text + ": ");
  }

  @Test
  void theLastValueWinsAndCopiesLeaveTheOriginalAlone() {
    Options once = Options.none().with(CommonOptions.THREADS, 3);
    Options twice = once.with("threads", "5");
    assertThat(twice.get(CommonOptions.THREADS)).isEqualTo(5);
    assertThat(twice.all(CommonOptions.THREADS)).containsExactly(3, 5);
    assertThat(once.get(CommonOptions.THREADS)).isEqualTo(3);
  }

  @Test
  void aResultDoesNotFollowItsBuilder() {
    Result.Builder builder =
        Result.builder(Status.FEASIBLE).value("x", 1).bound(Double.NEGATIVE_INFINITY);
    Result result = builder.build();
    builder.value("x", 2).status(Status.FAILED);
    assertThat(result.values()).isEqualTo(Map.of("x", 1.0));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isEmpty();
    assertThatThrownBy(() -> builder.member("status", Data.of("optimal")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, 99.99995, true",
    "OPTIMAL, 99.9998, false",
    "OPTIMAL, NaN, false",
    "FEASIBLE, 50, true",
    "LIMIT, 101, false"
  })
  void claimsMustAgreeWithTheBound(Status status, double bound, boolean passes) {
    Result result = Result.builder(status).objective(100).bound(bound).build();
    assertThat(Check.ofClaims(MINIMUM, result, Options.none()).passed()).isEqualTo(passes);
  }

  @Test
  void aContextStopsWhenCancelledOrOutOfTime() {
    SolveContext context = SolveContext.start(Options.none());
    assertThat(context.shouldStop()).isFalse();
    context.cancel();
    assertThat(context.shouldStop()).isTrue();
    SolveContext late = SolveContext.start(Options.none().with(CommonOptions.TIME_LIMIT, 0.0));
    assertThat(late.shouldStop()).isTrue();
    assertThat(late.stopReason()).contains("time limit");
  }

  @Test
  void gzipIsUndoneAndItsDamageNamed() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("x,y".getBytes(UTF_8));
    }
    Input input = Input.of("v1.2/Towns.CSV.gz", packed.toByteArray());
    assertThat(input.ending()).isEqualTo("csv");
    assertThat(input.bytes()).asString(UTF_8).isEqualTo("x,y");
    assertThat(Input.of("v1.2/towns", "").ending()).isEmpty();
    assertThatThrownBy(() -> Input.of("cut.gz", Arrays.copyOf(packed.toByteArray(), 12)).bytes())
        .hasMessage("cut.gz: the gzip data is damaged or cut short");
  }
}
