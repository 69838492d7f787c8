const STEPS = [
  ['Drop', 'Each file is recognised by its content. mzXML files in a folder are matched by name and never uploaded.'],
  ['Check', 'Tissues, animals, times and tracers are proposed from the headers and the data. Correct any guess here.'],
  ['Finish and submit', 'In the browser or in Excel, as you like. A curator reviews the study and loads it.'],
];

export function HowItWorks() {
  return (
    <ol className="border-line mt-2 grid gap-6 border-t pt-6 sm:grid-cols-3">
      {STEPS.map(([title, text], index) => (
        <li key={title}>
          <p className="font-semibold">
            <span className="text-accent">{index + 1}</span> {title}
          </p>
          <p className="text-muted mt-1">{text}</p>
        </li>
      ))}
    </ol>
  );
}
