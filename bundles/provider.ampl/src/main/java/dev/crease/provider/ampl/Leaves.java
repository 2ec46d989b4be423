package dev.crease.provider.ampl;

import dev.crease.expression.Expression;
import java.util.List;

/** The nodes that have no operands but their subscripts. */
final class Leaves {
  private Leaves() {}

  /** A number or a string. */
  static final class Literal extends Node {
    private final Object value;

    Literal(Spot spot, Object value) {
      super(spot, Kind.VALUE, List.of());
      this.value = value;
    }

    @Override
    Object key(Frame frame) {
      return value;
    }
  }

  /** A dummy index. One that has no set is continuous. */
  static final class Dummy extends Node {
    final Scope.Dummy dummy;

    Dummy(Spot spot, Scope.Dummy dummy) {
      super(spot, Kind.VALUE, List.of());
      this.dummy = dummy;
      isLocal = true;
      varies = dummy.set() == null;
    }

    @Override
    Object key(Frame frame) {
      return frame.get(dummy.slot());
    }

    @Override
    Expression function(Frame frame) {
      return (Expression) key(frame);
    }
  }

  /** A set, parameter or variable, with its subscripts. */
  static final class Mention extends Node {
    final Entity entity;
    final Node subscripts;

    Mention(Spot spot, Entity entity, Node subscripts) {
      super(spot, entity instanceof SetEntity ? Kind.SET : Kind.VALUE, List.of(subscripts));
      this.entity = entity;
      this.subscripts = subscripts;
      varies = entity instanceof VariableEntity;
    }

    @Override
    int dimension() {
      return entity instanceof SetEntity set ? set.dimension() : 1;
    }

    @Override
    Object key(Frame frame) {
      return entity.valueAt(subscripts.key(frame), spot);
    }

    @Override
    Members members(Frame frame) {
      return (Members) key(frame);
    }

    @Override
    Expression function(Frame frame) {
      return ((VariableEntity) entity)
          .expressionAt(subscripts.key(frame), spot, frame.keepsFixedVariables);
    }
  }
}
