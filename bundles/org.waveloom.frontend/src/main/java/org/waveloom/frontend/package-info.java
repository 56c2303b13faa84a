/**
 * The software-defined front end. One synchroniser serves simulated frames and recordings, which it
 * takes as a stream. This package uses the API, the kernels and the file readers.
 */
package org.waveloom.frontend;
