/** Linear equalizers, which undo interference between symbols. They use the API and the kernels. */
package org.waveloom.equalizer;
