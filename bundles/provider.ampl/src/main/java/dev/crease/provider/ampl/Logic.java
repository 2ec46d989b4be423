package dev.crease.provider.ampl;

import dev.crease.expression.Comparison;
import dev.crease.expression.Condition;
import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes of conditions. */
final class Logic {
  static final List<String> RELATIONS = List.of("<=", ">=", "=", "==", "<", ">", "!=", "<>");

  private Logic() {}

  /** Returns a node if it is a condition, or a number, which holds unless it is zero. */
  static Node require(Node node) {
    return node.kind == Node.Kind.VALUE ? node : node.as(Node.Kind.CONDITION);
  }

  /** Whether two numbers, or two strings, stand in a relation. A number equals no string. */
  static boolean compare(Object left, String relation, Object right, Spot spot) {
    int order;
    if (left instanceof Double a && right instanceof Double b) {
      order = Double.compare(a, b);
    } else if (left instanceof String a && right instanceof String b) {
      order = a.compareTo(b);
    } else if (relation.equals("<>") || "=!".indexOf(relation.charAt(0)) >= 0) {
      order = 1;
    } else {
      throw spot.fault(
          Key.text(left) + " and " + Key.text(right) + " have no order, as only one is a number");
    }
    return switch (relation) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "=", "==" -> order == 0;
      default -> order != 0;
    };
  }

  /** Values with a relation between each and the next. */
  static final class Chain extends Node {
    final List<Node> values;
    final List<String> relations;

    Chain(Spot spot, List<Node> values, List<String> relations) {
      super(spot, Kind.CONDITION, values.stream().map(value -> value.as(Kind.VALUE)).toList());
      this.values = values;
      this.relations = relations;
    }

    @Override
    boolean holds(Frame frame) {
      frame.budget.spend(relations.size());
      Object left = values.get(0).key(frame);
      for (int i = 0; i < relations.size(); i++) {
        Object right = values.get(i + 1).key(frame);
        if (!compare(left, relations.get(i), right, spot)) {
          return false;
        }
        left = right;
      }
      return true;
    }

    @Override
    Condition condition(Frame frame) {
      return varies
          ? all(IntStream.range(0, relations.size()).mapToObj(i -> link(i, frame)).toList())
          : super.condition(frame);
    }

    /** A link as a constraint. A constant on its left goes to the right, as the limit. */
    Comparison comparison(int link, Frame frame) {
      String relation = relations.get(link);
      boolean isTurned = !values.get(link).varies;
      Sum.Builder difference = Sum.builder();
      values.get(link).addTo(difference, isTurned ? -1 : 1, frame);
      values.get(link + 1).addTo(difference, isTurned ? 1 : -1, frame);
      return new Comparison(
          difference.build(),
          switch (relation) {
            case "<=", ">" -> isTurned ? Comparison.Relation.AT_LEAST : Comparison.Relation.AT_MOST;
            case ">=", "<" -> isTurned ? Comparison.Relation.AT_MOST : Comparison.Relation.AT_LEAST;
            default -> Comparison.Relation.EQUAL;
          });
    }

    boolean isStrict(int link) {
      return List.of("<", ">", "!=", "<>").contains(relations.get(link));
    }

    private Condition link(int link, Frame frame) {
      return isStrict(link) ? comparison(link, frame).negate() : comparison(link, frame);
    }
  }

  /** {@code and} and {@code forall}, or {@code or} and {@code exists}. */
  static final class Junction extends Node {
    private final boolean needsAll;
    private final List<Listing.Entry> entries;

    Junction(Spot spot, boolean needsAll, List<Listing.Entry> entries) {
      super(spot, Kind.CONDITION, List.of(new Listing(spot, entries)));
      this.needsAll = needsAll;
      this.entries = entries;
      entries.forEach(entry -> require(entry.node()));
    }

    @Override
    boolean holds(Frame frame) {
      boolean[] isDecided = {false};
      for (Listing.Entry entry : entries) {
        frame.budget.spend(1);
        if (!isDecided[0]) {
          entry
              .indexing()
              .forEach(
                  frame,
                  () -> isDecided[0] = isDecided[0] || entry.node().holds(frame) != needsAll);
        }
      }
      return isDecided[0] != needsAll;
    }

    /** Once a part without variables decides the whole, the later parts are not evaluated. */
    @Override
    Condition condition(Frame frame) {
      List<Condition> parts = new ArrayList<>();
      boolean[] isDecided = {false};
      new Listing(spot, entries)
          .map(
              frame,
              node -> {
                if (!isDecided[0]) {
                  isDecided[0] = !node.varies && node.holds(frame) != needsAll;
                  parts.add(needsAll ? node.condition(frame) : node.condition(frame).negate());
                }
                return node;
              });
      return needsAll ? all(parts) : all(parts).negate();
    }
  }

  /** {@code not}. */
  static final class Negation extends Node {
    private final Node operand;

    Negation(Spot spot, Node operand) {
      super(spot, Kind.CONDITION, List.of(require(operand)));
      this.operand = operand;
    }

    @Override
    boolean holds(Frame frame) {
      return !operand.holds(frame);
    }

    @Override
    Condition condition(Frame frame) {
      return operand.condition(frame).negate();
    }
  }

  /** A member {@code in} a set, or a set {@code within} another. */
  static final class Membership extends Node {
    private final Node part;
    private final Node set;

    Membership(Spot spot, Node part, Node set) {
      super(spot, Kind.CONDITION, List.of(part.fixed("a member of a set"), set.as(Kind.SET)));
      this.part = part;
      this.set = set;
      Sets.requireAlike(set, part);
    }

    @Override
    boolean holds(Frame frame) {

      List<Object> wanted = part.kind == Kind.SET ? part.members(frame) : List.of(part.key(frame));
      frame.budget.spend(wanted.size());
      return wanted.stream().allMatch(set.membership(frame));
    }
  }

  /** A loop, as a chain of {@link Condition#and} would recurse. */
  private static Condition all(List<Condition> parts) {
    return (then, otherwise) -> {
      Expression chosen = then;
      for (int i = parts.size() - 1; i >= 0; i--) {
        chosen = parts.get(i).choose(chosen, otherwise);
      }
      return chosen;
    };
  }
}
