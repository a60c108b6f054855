/** What the reports and the faces need of a campaign beyond its API. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.orpiment.campaign.internal.shared;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
