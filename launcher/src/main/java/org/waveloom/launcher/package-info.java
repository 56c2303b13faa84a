/**
 * Starts Apache Felix with the bundles of the chosen features, and hands the command to the
 * application among them. It uses only the API, which it shares with the bundles.
 */
package org.waveloom.launcher;
