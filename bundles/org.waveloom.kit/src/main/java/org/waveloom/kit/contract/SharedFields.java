package org.waveloom.kit.contract;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.Block;
import org.waveloom.api.Plugin;

/**
 * A digest of the numbers and arrays that all of a plugin's blocks can reach: its own fields, and
 * static ones. It finds shared scratch space for certain, which a race does only by chance.
 */
record SharedFields(Map<String, Integer> digests) {
  static SharedFields of(Plugin<?, ?> plugin, Block block) {
    Map<String, Integer> digests = new TreeMap<>();
    Stream.of(plugin, block)
        .flatMap(object -> Arrays.stream(object.getClass().getNestMembers()))
        .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
        .filter(
            field ->
                Modifier.isStatic(field.getModifiers())
                    || field.getDeclaringClass() == plugin.getClass())
        .filter(field -> !field.isSynthetic() && field.trySetAccessible())
        .forEach(
            field ->
                digests.put(
                    field.getDeclaringClass().getSimpleName() + "." + field.getName(),
                    digest(read(field, plugin))));
    return new SharedFields(digests);
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException("the field was made accessible", impossible);
    }
  }

  private static int digest(@Nullable Object value) {
    if (value instanceof Number number) {
      return Double.hashCode(number.doubleValue());
    }
    return value != null && value.getClass().isArray()
        ? Arrays.deepHashCode(new Object[] {value})
        : 0;
  }

  /** Returns the first field that has changed. */
  Optional<String> changedSince(SharedFields earlier) {
    return digests.entrySet().stream()
        .filter(field -> !field.getValue().equals(earlier.digests.get(field.getKey())))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
