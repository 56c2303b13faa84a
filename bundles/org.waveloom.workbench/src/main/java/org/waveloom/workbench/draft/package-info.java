/**
 * The scenario that is being edited. Its text is the truth: a form's change is made in the text,
 * and the engine checks it as {@code waveloom validate} would.
 */
package org.waveloom.workbench.draft;
