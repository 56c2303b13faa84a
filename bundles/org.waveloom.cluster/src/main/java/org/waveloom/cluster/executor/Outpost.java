package org.waveloom.cluster.executor;

import java.io.Closeable;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of Spark's function: it serves an order in the executor's one framework. */
public final class Outpost implements InvocationHandler, Serializable, Closeable {
  /** The cargo's entry with the framework's properties. */
  public static final String SETTINGS = "framework.properties";

  /** The cargo's entry with the packed plan. */
  public static final String PLAN = "plan";

  /** What precedes a bundle's location in the name of its entry. */
  public static final String BUNDLES = "bundles/";

  /** The property of the service that serves orders. */
  public static final String SERVICE = "waveloom.role=deputy";

  private static final long serialVersionUID = 1;

  /** Spark gives each task a new copy of its function, so only the class can hold this. */
  private static @Nullable Station station;

  private final String cargo;

  /** Names the file that was added to the application. */
  public Outpost(String cargo) {
    this.cargo = cargo;
  }

  /** Returns the answer to an order, with the executor's id, host and float lanes. */
  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) throws Exception {
    if (method.getDeclaringClass() == Object.class) {
      return method.invoke(this, arguments);
    }
    ClassLoader spark = Outpost.class.getClassLoader();
    Object file =
        spark
            .loadClass("org.apache.spark.SparkFiles")
            .getMethod("get", String.class)
            .invoke(null, cargo);
    Station own = station(Path.of(file.toString()));
    byte[] answer = own.serve((byte[]) arguments[0]);
    Object environment = spark.loadClass("org.apache.spark.SparkEnv").getMethod("get").invoke(null);
    Object host = get(get(get(environment, "blockManager"), "blockManagerId"), "host");
    return new ArrayList<>(List.of(answer, get(environment, "executorId"), host, own.lanes()));
  }

  private static Object get(Object owner, String name) throws ReflectiveOperationException {
    return owner.getClass().getMethod(name).invoke(owner);
  }

  private static synchronized Station station(Path cargo) throws Exception {
    if (station == null) {
      station = Station.start(cargo);
    }
    return station;
  }

  /** Stops the framework, if tasks have run in this process. */
  @Override
  public void close() {
    synchronized (Outpost.class) {
      if (station != null) {
        station.stop();
      }
    }
  }
}
