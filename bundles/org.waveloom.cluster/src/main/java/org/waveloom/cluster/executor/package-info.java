/**
 * What runs on Spark's class path, outside any framework. It uses only the JDK and the OSGi
 * framework's API.
 */
package org.waveloom.cluster.executor;
