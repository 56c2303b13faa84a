package org.waveloom.api.parameter;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives the unit in which the plugin receives a number, and in which a bare number is read. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Unit {
  /** The symbol, such as {@code Hz}, {@code km}, {@code dB} or {@code dBc/Hz}. */
  String value();
}
