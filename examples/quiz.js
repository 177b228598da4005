export function markQuiz(questions, answers) {
  const marks = [];
  for (let i = 0; i < questions.length; i++) {
    const question = questions[i];
    const answer = answers[i];
    marks.push({ id: question.id, correct: answer === question.solution });
  }
  return marks;
}
