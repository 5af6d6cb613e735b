window.violations = [];
addEventListener('securitypolicyviolation', (event) => window.violations.push(event.violatedDirective), true);
