package dev.crease.provider.ampl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses {@code let}, {@code fix} and {@code check}, which run in order once all data is in. */
final class CommandParser {
  private final Scanner scanner;
  private final Script script;
  private final ExpressionParser expressions;

  CommandParser(Scanner scanner, Script script, ExpressionParser expressions) {
    this.scanner = scanner;
    this.script = script;
    this.expressions = expressions;
  }

  void command() {
    Spot spot = scanner.spot();
    String keyword = scanner.name("a command");
    Indexing indexing = expressions.indexing(false);
    if (keyword.equals("check")) {
      scanner.accept(":");
      Node test = Logic.require(expressions.expression());
      script.checks.add(() -> check(indexing, test, spot));
    } else {
      assignment(indexing, keyword.equals("fix"));
    }
    scanner.expect(";");
  }

  private void check(Indexing indexing, Node test, Spot spot) {
    Frame frame = new Frame(script.budget);
    indexing.forEach(
        frame,
        () -> {
          if (!test.holds(frame)) {
            throw spot.fault(
                "this check fails"
                    + (indexing.dimension() == 0
                        ? ""
                        : " for " + Key.text(indexing.current(frame))));
          }
        });
  }

  private void assignment(Indexing indexing, boolean fixes) {
    Spot spot = scanner.spot();
    String name = scanner.name("a name");
    Entity entity =
        script.scope.entity(name).orElseThrow(() -> script.scope.unknown(name, spot, List.of()));
    entity.requireAssignable(spot);
    if (fixes && !(entity instanceof VariableEntity)) {
      throw spot.fault("only a variable can be fixed");
    }
    if (fixes && scanner.is(";")) {
      script.commands.add(
          () -> assign(entity, true, entity.indexing, entity.indexing::current, null, spot));
      return;
    }
    Node subscripts = expressions.subscripts(entity, spot);
    Node value = fixes && scanner.is(";") ? null : value(entity);
    script.commands.add(() -> assign(entity, fixes, indexing, subscripts::key, value, spot));
  }

  private Node value(Entity entity) {
    scanner.expect(":=");
    Node value = expressions.operand();
    if (entity instanceof SetEntity set) {
      set.setDimension(set.dimension(), value.spot);
      set.setDimension(value.as(Node.Kind.SET).dimension(), value.spot);
      return value;
    }
    return value.as(Node.Kind.VALUE);
  }

  /** Every value is worked out before any is assigned. Without a value, the current one is kept. */
  private void assign(
      Entity entity,
      boolean fixes,
      Indexing indexing,
      Function<Frame, Object> subscript,
      @Nullable Node value,
      Spot spot) {
    Frame frame = new Frame(script.budget);
    Map<Object, Entity.Given> assigned = new LinkedHashMap<>();
    indexing.forEach(
        frame,
        () -> {
          script.budget.spend(Budget.DECLARED);
          Object key = subscript.apply(frame);
          Object result =
              value == null
                  ? entity.valueAt(key, spot)
                  : value.kind == Node.Kind.SET ? value.members(frame) : value.key(frame);
          assigned.put(key, new Entity.Given(result, spot));
        });
    entity.given.putAll(assigned);
    if (fixes) {
      ((VariableEntity) entity).fixed.addAll(assigned.keySet());
    }
    script.forget();
  }
}
