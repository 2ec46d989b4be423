package dev.crease.provider.ampl;

import dev.crease.expression.Comparison;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Variable;
import dev.crease.geometry.Point;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.results.Counts;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.ConvexSet;
import dev.crease.problem.model.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Parses the constraints that Crease adds to AMPL: {@code outside}, and {@code 0 in ...}. */
final class ExtensionParser {
  private static final List<String> SHAPES =
      List.of("wkt", "file", "ellipse", "ball", "polyhedron");

  private final Scanner scanner;
  private final Regions regions;
  private final ExpressionParser expressions;

  /** Makes a shape, given the point that is to keep out of it. */
  private interface ShapeRule {
    Shape apply(List<Variable> point, Frame frame);
  }

  ExtensionParser(Scanner scanner, Regions regions, ExpressionParser expressions) {
    this.scanner = scanner;
    this.regions = regions;
    this.expressions = expressions;
  }

  /** The rest of a constraint after {@code point outside}. */
  ConstraintParser.Rule outside(Node point) {
    Listing coordinates = Listing.of(point).ofValues();
    Spot spot = scanner.spot();
    ShapeRule shape = shape(spot);
    return (name, frame) -> {
      frame.keepsFixedVariables = true;
      List<Variable> variables = variables(coordinates, frame);
      return List.of(
          spot.blame(() -> new Constraint.Outside(name, variables, shape.apply(variables, frame))));
    };
  }

  /** A whole constraint {@code 0 in F + subdiff(g, v)} or {@code 0 in F + normalcone(v, ...)}. */
  ConstraintParser.Rule inclusion() {
    Spot spot = scanner.spot();
    scanner.advance();
    scanner.expect("in");
    List<Arithmetic.Step> terms = new ArrayList<>();
    List<Operator> operators = new ArrayList<>();
    String sign = "+";
    do {
      if (scanner.is("subdiff") || scanner.is("normalcone")) {
        if (sign.equals("-") || !operators.isEmpty()) {
          throw scanner.spot().fault("a constraint has one subdiff or normalcone, and it is added");
        }
        operators.add(scanner.is("subdiff") ? subdifferential() : normalCone());
      } else {
        terms.add(new Arithmetic.Step(sign, Listing.of(expressions.term()).ofValues()));
      }
      sign = scanner.word();
    } while (scanner.accept("+") || scanner.accept("-"));
    if (operators.isEmpty()) {
      throw spot.fault("\"0 in\" needs a term subdiff(...) or normalcone(...)");
    }
    return (name, frame) -> List.of(operators.get(0).including(name, terms, frame));
  }

  /** The subdifferential of a function on the set that some comparisons describe. */
  private record Operator(Node function, Listing point, Listing domain) {
    Constraint including(String name, List<Arithmetic.Step> terms, Frame frame) {
      frame.keepsFixedVariables = true;
      List<Variable> variables = variables(point, frame);
      frame.keepsFixedVariables = false;
      List<Expression> field =
          new ArrayList<>(Collections.nCopies(variables.size(), Expression.of(0)));
      for (Arithmetic.Step term : terms) {
        List<Expression> parts =
            ((Listing) term.operand()).map(frame, node -> node.expression(frame));
        if (parts.size() != field.size()) {
          throw term.operand()
              .spot
              .fault(
                  "this has "
                      + Counts.of(parts.size(), "part")
                      + ", but the point has "
                      + field.size());
        }
        for (int i = 0; i < parts.size(); i++) {
          field.set(i, field.get(i).plus(parts.get(i).times(term.operator().equals("-") ? -1 : 1)));
        }
      }
      List<Constraint.Range> ranges =
          domain.map(frame, node -> linearRanges(name, node, frame)).stream()
              .flatMap(List::stream)
              .toList();
      return new Constraint.Inclusion(name, field, variables, function.expression(frame), ranges);
    }
  }

  private Operator subdifferential() {
    scanner.advance();
    scanner.expect("(");
    Listing arguments = expressions.listing(")", expressions::expression);
    List<Node> parts = arguments.plain("subdiff", 2, 2);
    return new Operator(
        parts.get(0).as(Node.Kind.VALUE),
        Listing.of(parts.get(1)).ofValues(),
        new Listing(arguments.spot, List.of()));
  }

  private Operator normalCone() {
    scanner.advance();
    scanner.expect("(");
    Listing point = Listing.of(expressions.operand()).ofValues();
    if (!scanner.is(")")) {
      scanner.expect(",");
    }
    return new Operator(new Leaves.Literal(point.spot, 0.0), point, comparisons());
  }

  private ShapeRule shape(Spot spot) {
    String kind = scanner.name("a region");
    if (!SHAPES.contains(kind)) {
      throw spot.fault(
          kind
              + " is no region; there are "
              + String.join(", ", SHAPES)
              + Spelling.hint(kind, SHAPES));
    }
    scanner.expect("(");
    if (kind.equals("polyhedron")) {
      Listing faces = comparisons();
      return (point, frame) ->
          Shape.polyhedron(
              point,
              faces.map(frame, face -> links((Logic.Chain) face, frame)).stream()
                  .flatMap(List::stream)
                  .toList());
    }
    Listing arguments = expressions.listing(")", expressions::operand).ofValues();
    arguments.fixed("a region");
    if (kind.equals("wkt") || kind.equals("file")) {
      Node text = arguments.plain(kind, 1, 1).get(0);
      return (point, frame) -> {
        if (!(text.key(frame) instanceof String string)) {
          throw text.spot.fault(kind + " takes a string");
        }
        return kind.equals("wkt")
            ? regions.ofText(string, text.spot)
            : regions.ofFile(string, text.spot);
      };
    }
    return (point, frame) ->
        kind.equals("ball")
            ? ball(arguments.numbers(frame), point.size())
            : ellipse(arguments.numbers(frame));
  }

  private Listing comparisons() {
    return expressions.listing(")", () -> ConstraintParser.chain(expressions.expression()));
  }

  private static Shape ball(double[] numbers, int dimension) {
    if (numbers.length != dimension + 1) {
      throw new IllegalArgumentException(
          "this ball takes "
              + (dimension + 1)
              + " numbers, the centre and then the radius, not "
              + numbers.length);
    }
    return Shape.ball(numbers[dimension], Arrays.copyOf(numbers, dimension));
  }

  private static Shape ellipse(double[] numbers) {
    if (numbers.length != 4 && numbers.length != 5) {
      throw new IllegalArgumentException(
          "an ellipse takes its centre, its two semi-axes and an angle, not "
              + Counts.of(numbers.length, "number"));
    }
    return Shape.convex(
        ConvexSet.ellipse(
            new Point(numbers[0], numbers[1]),
            numbers[2],
            numbers[3],
            numbers.length == 5 ? numbers[4] : 0));
  }

  private static List<Comparison> links(Logic.Chain chain, Frame frame) {
    return IntStream.range(0, chain.relations.size())
        .mapToObj(link -> chain.comparison(link, frame))
        .toList();
  }

  private static List<Constraint.Range> linearRanges(String name, Node node, Frame frame) {
    List<Constraint.Range> ranges = ConstraintParser.ranges(name, (Logic.Chain) node, frame);
    if (!ranges.stream().allMatch(range -> range.body().degree().isWithin(Degree.LINEAR))) {
      throw node.spot.fault("the constraints of normalcone must be linear");
    }
    return ranges;
  }

  private static List<Variable> variables(Listing point, Frame frame) {
    return point.map(
        frame,
        node -> {
          if (node.expression(frame) instanceof Variable variable) {
            return variable;
          }
          throw node.spot.fault("a coordinate of the point must be a plain variable");
        });
  }
}
