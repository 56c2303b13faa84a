/**
 * The files from which a run resumes, and the bytes in which its parts are stored and sent. It
 * knows nothing of sweeps or training, which write their own state through it.
 */
package org.waveloom.engine.checkpoint;
