/**
 * Writes the first version of a plugin for {@code waveloom new}. The templates are resources: for
 * each kind a plugin and the body of its test, and the files of a project.
 */
package org.waveloom.kit.scaffold;
