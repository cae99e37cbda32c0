/** The refusal that an action throws, as `type: reason`. */
export function refusalOf(action) {
  try {
    action();
  } catch (error) {
    if (error.name !== 'AnalysisError' || error.status !== 400) throw error;
    return `${error.type}: ${error.message}`;
  }
  return 'accepted';
}
