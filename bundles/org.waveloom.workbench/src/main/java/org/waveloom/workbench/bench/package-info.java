/**
 * The run that the workbench drives, the pictures of it, and the runs before it. The engine does
 * the work, and the report's service does the drawing.
 */
package org.waveloom.workbench.bench;
