package org.waveloom.scenario.plugin;

import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.waveloom.api.Plugin;
import org.waveloom.api.Type;
import org.waveloom.api.parameter.Doc;

/**
 * One version of a plugin, with what it declares.
 *
 * @param kind its extension point
 * @param type its name in scenarios
 * @param doc its one sentence; may be empty
 * @param parameters its parameters
 * @param service the component that creates its blocks
 * @param bundle the symbolic name of its bundle
 * @param version the version of its bundle
 * @param hash the SHA-256 of its bundle, in hexadecimal
 * @param origin what users know it by: its file, or else its bundle
 */
public record InstalledPlugin(
    Kind kind,
    String type,
    String doc,
    Declaration parameters,
    Plugin<?, ?> service,
    String bundle,
    String version,
    String hash,
    String origin) {

  static InstalledPlugin describe(Kind kind, Plugin<?, ?> service, Bundle bundle) {
    Class<?> component = service.getClass();
    Type type = component.getAnnotation(Type.class);
    if (type == null || !type.value().matches("[a-z0-9]+([-.][a-z0-9]+)*")) {
      throw new IllegalArgumentException(
          component.getSimpleName() + " needs a lower-case name, such as @Type(\"my-name\")");
    }
    return new InstalledPlugin(
        kind,
        type.value(),
        Optional.ofNullable(component.getAnnotation(Doc.class)).map(Doc::value).orElse(""),
        Declaration.of(parameterRecord(component, kind)),
        service,
        String.valueOf(bundle.getSymbolicName()),
        bundle.getVersion().toString(),
        BundleLocation.of(bundle).hash(),
        originOf(bundle));
  }

  static String originOf(Bundle bundle) {
    return BundleLocation.of(bundle).origin();
  }

  private static Class<? extends Record> parameterRecord(Class<?> component, Kind kind) {
    return Arrays.stream(component.getGenericInterfaces())
        .filter(type -> type instanceof ParameterizedType p && p.getRawType() == kind.service())
        .map(type -> ((ParameterizedType) type).getActualTypeArguments()[0])
        .filter(argument -> argument instanceof Class<?> named && named.isRecord())
        .<Class<? extends Record>>map(argument -> ((Class<?>) argument).asSubclass(Record.class))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s must itself implement %s<P>, where P is the record of its parameters"
                        .formatted(component.getSimpleName(), kind.service().getSimpleName())));
  }

  @Override
  public String toString() {
    return kind + " \"" + type + "\"";
  }
}
