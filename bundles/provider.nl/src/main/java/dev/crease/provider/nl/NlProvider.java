package dev.crease.provider.nl;

import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.ProblemProvider;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.model.Model;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/** Reads {@code STUB.nl}. It needs no framework. */
@Component(service = ProblemProvider.class)
public final class NlProvider implements ProblemProvider {
  /** No header is longer, whatever comments it has. */
  private static final int MOST_HEADER = 8192;

  public NlProvider() {}

  @Override
  public String id() {
    return "nl";
  }

  @Override
  public Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public String reads() {
    return "STUB.nl: a model as AMPL, Pyomo or JuMP write it, with the names in STUB.col and STUB.row";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Texts.ENCODING);
  }

  @Override
  public Fit fit(List<Input> inputs, Options options) {
    return inputs.stream().anyMatch(input -> input.ending().equals("nl"))
        ? Fit.takes()
        : Fit.declines("no file ends in .nl");
  }

  @Override
  public Model read(List<Input> inputs, Options options, Consumer<String> notes) {
    List<Input> models =
        inputs.stream().filter(input -> !List.of("col", "row").contains(input.ending())).toList();
    Input input = models.get(0);
    if (models.size() > 1) {
      throw InputException.in(models.get(1), "a .nl file holds a whole problem, and is read alone");
    }
    byte[] bytes = input.bytes();
    boolean isBinary = bytes.length > 0 && bytes[0] == 'b';
    Tokens.Text text =
        new Tokens.Text(
            input,
            isBinary
                ? new String(
                    bytes, 0, Math.min(bytes.length, MOST_HEADER), StandardCharsets.ISO_8859_1)
                : Texts.read(Input.of(input.name(), bytes), options, notes));
    if (text.key() != (isBinary ? 'b' : 'g')) {
      throw text.fault("this is no .nl file, which begins with g or b");
    }
    Header header = Header.read(text, bytes.length);
    Tokens body =
        isBinary
            ? new Tokens.Binary(
                input,
                ByteBuffer.wrap(bytes)
                    .position(text.position())
                    .order(header.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN))
            : text;
    try {
      return new Segments(body, header, Names.beside(input, header, options, notes))
          .read(note -> notes.accept(input + ": " + note));
    } catch (IllegalArgumentException e) {
      throw body.isAtEnd()
          ? InputException.in(input, String.valueOf(e.getMessage()))
          : body.fault(String.valueOf(e.getMessage()));
    }
  }
}
