package org.waveloom.scenario.text;

import java.util.function.Consumer;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.parser.Parser;

/** Shows each event to a guard, which can end the reading before a huge tree is built. */
record BoundedParser(Parser parser, Consumer<Event> guard) implements Parser {
  @Override
  public boolean checkEvent(Event.ID choice) {
    return parser.checkEvent(choice);
  }

  @Override
  public Event peekEvent() {
    return parser.peekEvent();
  }

  @Override
  public boolean hasNext() {
    return parser.hasNext();
  }

  @Override
  public Event next() {
    Event event = parser.next();
    guard.accept(event);
    return event;
  }
}
