/** A plug-in that fails, as the tests of the workbench need one. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.example.faulty;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
