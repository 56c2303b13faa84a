/**
 * The tools of a plugin's author: templates, the plugins folder and the contract suite. They use
 * the API, the libraries and the host, and export nothing.
 */
package org.waveloom.kit;
